package dev.gramlens.comparison.proofs.regular;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes an automaton as an expression, by eliminating its states. No verdict rests on this. */
final class RegularExpression {
  private static final int MOST_STATES = 16;
  private static final int LONGEST_TEXT = 160;

  private enum Shape {
    ATOM,
    REPEAT,
    SEQUENCE,
    CHOICE
  }

  /** The words of a text, and the empty one too if it is {@code optional}. */
  private record Term(String text, Shape shape, boolean optional) {
    static final Term EMPTY = new Term("", Shape.SEQUENCE, true);

    Term or(Term other) {
      boolean either = optional || other.optional;
      if (text.isEmpty() || other.text.isEmpty()) {
        return new Term(text + other.text, text.isEmpty() ? other.shape : shape, either);
      }
      return new Term(text + " | " + other.text, Shape.CHOICE, either);
    }

    Term then(Term other) {
      if (text.isEmpty() || other.text.isEmpty()) {
        return text.isEmpty() ? other : this;
      }
      if (!optional && other.equals(repeated())) {
        return new Term(atom() + "+", Shape.REPEAT, false);
      }
      return new Term(item() + " " + other.item(), Shape.SEQUENCE, false);
    }

    Term repeated() {
      return text.isEmpty() ? this : new Term(atom() + "*", Shape.REPEAT, false);
    }

    String item() {
      if (optional) {
        boolean atLeastOnce = shape == Shape.REPEAT && text.endsWith("+");
        return atLeastOnce ? text.substring(0, text.length() - 1) + "*" : atom() + "?";
      }
      return shape == Shape.CHOICE ? atom() : text;
    }

    String atom() {
      return shape == Shape.ATOM ? text : "(" + text + ")";
    }
  }

  private record Edge(int from, int to) {}

  private static final int BEFORE = -1;
  private static final int AFTER = -2;

  private final Map<Edge, Term> edges = new LinkedHashMap<>();

  private RegularExpression() {}

  /** The expression, or only the automaton's size where that would be too long to read. */
  static String of(Automaton automaton, Cfg cfg) {
    int size = automaton.states().size();
    return (size > MOST_STATES
            ? Optional.<String>empty()
            : new RegularExpression().write(automaton, cfg))
        .orElse("the language of an automaton with " + Words.count(size, "state"));
  }

  private Optional<String> write(Automaton automaton, Cfg cfg) {
    edges.put(new Edge(BEFORE, 0), Term.EMPTY);
    List<Integer> left = new ArrayList<>();
    for (Automaton.State state : automaton.states()) {
      int from = left.size();
      left.add(from);
      state
          .moves()
          .forEach(
              (letter, to) ->
                  edges.merge(
                      new Edge(from, to), new Term(cfg.name(letter), Shape.ATOM, false), Term::or));
      if (state.accepts()) {
        edges.put(new Edge(from, AFTER), Term.EMPTY);
      }
    }
    while (!left.isEmpty()) {
      Integer state =
          Collections.min(
              left, Comparator.comparingInt(each -> into(each).size() * outOf(each).size()));
      left.remove(state);
      eliminate(state);
      if (edges.values().stream().anyMatch(term -> term.text().length() > LONGEST_TEXT)) {
        return Optional.empty();
      }
    }
    Term whole = edges.get(new Edge(BEFORE, AFTER));
    return Optional.of(
        whole == null ? "the empty language" : whole.text().isEmpty() ? "ε" : whole.item());
  }

  private void eliminate(int state) {
    Map<Edge, Term> before = Map.copyOf(edges);
    Term loop = before.getOrDefault(new Edge(state, state), Term.EMPTY).repeated();
    for (Edge in : into(state)) {
      for (Edge out : outOf(state)) {
        edges.merge(
            new Edge(in.from(), out.to()),
            requireNonNull(before.get(in)).then(loop).then(requireNonNull(before.get(out))),
            Term::or);
      }
    }
    edges.keySet().removeIf(edge -> edge.from() == state || edge.to() == state);
  }

  private List<Edge> into(int state) {
    return edges.keySet().stream()
        .filter(edge -> edge.to() == state && edge.from() != state)
        .toList();
  }

  private List<Edge> outOf(int state) {
    return edges.keySet().stream()
        .filter(edge -> edge.from() == state && edge.to() != state)
        .toList();
  }
}
