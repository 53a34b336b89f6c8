package dev.gramlens.comparison.proofs;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Ints;
import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Writes forms in the author's names. An automaton becomes a regular expression by removing its
 * states one by one, first those that add the least text. No proof depends on this.
 */
public final class FormsText {
  private static final int MOST_STATES = 200;
  private static final int LONGEST = 1_000;
  private static final int ENTRY = -1;
  private static final int EXIT = -2;

  private final Map<Integer, Map<Integer, Regex>> edges = new TreeMap<>();

  private FormsText() {}

  /** A definition as an expression, or as the author wrote it if that would be too long to read. */
  public static String definition(Cfg cfg, int nonterminal, Forms forms) {
    return new FormsText().expression(cfg, forms).orElseGet(() -> written(cfg.origin(nonterminal)));
  }

  public static String form(Cfg cfg, Ints form) {
    return form.isEmpty()
        ? "ε"
        : form.stream().mapToObj(part -> symbol(cfg, part)).collect(joining(" "));
  }

  public static String symbol(Cfg cfg, int symbol) {
    return isPartOfRule(cfg, symbol) ? "<part of " + cfg.name(symbol) + ">" : cfg.name(symbol);
  }

  static String quoted(Cfg cfg, int nonterminal) {
    return (isPartOfRule(cfg, nonterminal) ? "part of '" : "'") + cfg.name(nonterminal) + "'";
  }

  private static boolean isPartOfRule(Cfg cfg, int symbol) {
    return !cfg.isTerminal(symbol) && !cfg.isRule(symbol) && !cfg.origin(symbol).rule().isEmpty();
  }

  /** The author's text on one line. */
  public static String written(Origin origin) {
    Span span = origin.expr().span();
    String text =
        origin.source().text().substring(span.start(), span.end()).strip().replaceAll("\\s+", " ");
    return Words.shorten(text, LONGEST);
  }

  private Optional<String> expression(Cfg cfg, Forms forms) {
    if (forms.size() > MOST_STATES || forms.moves().stream().mapToInt(List::size).sum() > LONGEST) {
      return Optional.empty();
    }
    Set<Integer> states = new TreeSet<>();
    add(ENTRY, Regex.EMPTY_WORD, 0);
    for (int state = 0; state < forms.size(); state++) {
      states.add(state);
      for (Forms.Move move : forms.moves().get(state)) {
        add(state, Regex.symbol(symbol(cfg, move.symbol())), move.target());
      }
      if (forms.accepting().contains(state)) {
        add(state, Regex.EMPTY_WORD, EXIT);
      }
    }
    while (!states.isEmpty()) {
      int cheapest = Collections.min(states, Comparator.comparingLong(this::addedText));
      if (addedText(cheapest) > 4L * LONGEST) {
        return Optional.empty();
      }
      remove(cheapest);
      states.remove(cheapest);
    }
    Regex whole = from(ENTRY).get(EXIT);
    return Optional.of(whole == null ? "∅" : whole.text()).filter(text -> text.length() <= LONGEST);
  }

  private Map<Integer, Regex> from(int state) {
    return edges.computeIfAbsent(state, unused -> new LinkedHashMap<>());
  }

  private void add(int from, Regex label, int to) {
    from(from).merge(to, label, Regex::or);
  }

  /** Each edge into the state is copied for each edge out of it, and the other way round. */
  private long addedText(int state) {
    Map<Integer, Regex> out = new HashMap<>(from(state));
    Regex loop = out.remove(state);
    List<Regex> in =
        edges.entrySet().stream()
            .filter(entry -> entry.getKey() != state)
            .map(entry -> entry.getValue().get(state))
            .filter(Objects::nonNull)
            .toList();
    return length(in) * (out.size() - 1)
        + length(out.values()) * (in.size() - 1)
        + (loop == null ? 0 : loop.text().length() * ((long) in.size() * out.size() - 1));
  }

  private static long length(Collection<Regex> labels) {
    return labels.stream().mapToLong(label -> label.text().length()).sum();
  }

  private void remove(int state) {
    Map<Integer, Regex> out = from(state);
    edges.remove(state);
    Regex loop = out.remove(state);
    Regex around = loop == null ? Regex.EMPTY_WORD : loop.repeated();
    for (int source : List.copyOf(edges.keySet())) {
      Regex in = from(source).remove(state);
      if (in != null) {
        out.forEach((target, label) -> add(source, in.then(around).then(label), target));
      }
    }
  }
}
