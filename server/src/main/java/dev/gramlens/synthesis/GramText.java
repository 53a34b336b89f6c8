package dev.gramlens.synthesis;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the rules of a grammar in the textbook notation, with added alternatives. Actions, labels
 * and EOF are left out.
 */
public final class GramText {
  private static final int WIDTH = 80;

  private final Grammar grammar;
  private final IdentityHashMap<Expr, List<String>> added = new IdentityHashMap<>();

  public GramText(Grammar grammar) {
    this.grammar = grammar;
  }

  /** The text that stands for a terminal in this notation. */
  public static String nameOf(Terminal terminal) {
    return terminal.literal().isEmpty() ? terminal.spelling() : terminal.literal();
  }

  /** A token, in quotes unless it is a plain word that cannot be taken for anything else. */
  public static String token(String text, Set<String> ruleNames) {
    if (text.matches("[a-z][a-z0-9_]*|[0-9]+")
        && !ruleNames.contains(text)
        && !text.matches("eps|epsilon|lambda|empty")) {
      return text;
    }
    if (text.isEmpty()
        || (text.contains("'") && text.contains("\""))
        || !text.codePoints().allMatch(c -> c == ' ' || Words.isVisible(c))) {
      throw new InputException(
          "the token " + Words.quoted(text) + " cannot be written in a .gram file; give it a name");
    }
    return text.contains("'") ? '"' + text + '"' : "'" + text + "'";
  }

  public static String sequence(Stream<String> items) {
    String text = items.filter(item -> !item.isEmpty()).collect(joining(" "));
    return text.isEmpty() ? "\"\"" : text;
  }

  /** A line, or if that is long, a line for each alternative. */
  public static String rule(String name, List<String> alternatives) {
    String line = name + " -> " + String.join(" | ", alternatives);
    return (line.length() <= WIDTH
            ? line
            : name + " -> " + String.join("\n" + " ".repeat(name.length()) + "  | ", alternatives))
        + "\n";
  }

  /** Adds an alternative to a rule's body or to a group. */
  public void add(Expr choice, String alternative) {
    added.computeIfAbsent(choice, key -> new ArrayList<>()).add(alternative);
  }

  /** All rules, with the start rule first. */
  public String rules(String start) {
    return grammar.rules().stream()
        .sorted(Comparator.comparing(rule -> !rule.name().equals(start)))
        .map(rule -> rule(rule.name(), alternatives(rule.body())))
        .collect(joining());
  }

  public String item(Expr expr) {
    if (expr instanceof Expr.Name name && grammar.ruleNames().contains(name.name())) {
      return name.name();
    }
    if (expr instanceof Expr.Name || expr instanceof Expr.Literal) {
      Terminal terminal = grammar.terminalOf(expr).orElseThrow();
      return terminal.id() == Terminal.END ? "" : token(nameOf(terminal), grammar.ruleNames());
    }
    if (expr instanceof Expr.Choice choice) {
      return "(" + String.join(" | ", alternatives(choice)) + ")";
    }
    if (expr instanceof Expr.Repeat repeat) {
      return repeated(repeat);
    }
    if (expr instanceof Expr.Sequence || expr instanceof Expr.Marked || expr instanceof Expr.Note) {
      return expr.children().stream()
          .map(this::item)
          .filter(text -> !text.isEmpty())
          .collect(joining(" "));
    }
    throw new InputException(
        "a sketch cannot have wildcards, negated sets or exceptions; list the tokens instead");
  }

  private String repeated(Expr.Repeat repeat) {
    String body = item(repeat.body());
    if (body.isEmpty()) {
      return body;
    }
    boolean isOneItem = repeat.body() instanceof Expr.Choice || repeat.body().children().isEmpty();
    return (isOneItem ? body : "(" + body + ")")
        + switch (repeat.times()) {
          case AT_MOST_ONCE -> "?";
          case ANY -> "*";
          case AT_LEAST_ONCE -> "+";
        };
  }

  private List<String> alternatives(Expr.Choice choice) {
    return Stream.concat(
            choice.alternatives().stream()
                .map(alternative -> sequence(Stream.of(item(alternative)))),
            added.getOrDefault(choice, List.of()).stream())
        .toList();
  }
}
