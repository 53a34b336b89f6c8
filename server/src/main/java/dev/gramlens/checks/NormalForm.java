package dev.gramlens.checks;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Shapes that every alternative must have, as it is written, without groups or loops. In both, the
 * start rule may also have an empty alternative, provided that no rule uses the start rule.
 */
public enum NormalForm {
  CHOMSKY("two rules or one terminal", "RR|t"),
  GREIBACH("one terminal followed only by rules", "tR*");

  /** An alternative that is not in the form. The reason follows its text. */
  public record Offence(Rule rule, Expr.Sequence alternative, String reason) {}

  private final String description;

  /** Over the letters of {@link #letter}. */
  private final String shape;

  NormalForm(String description, String shape) {
    this.description = description;
    this.shape = shape;
  }

  /** The first offence in any rule, used or not. */
  public Optional<Offence> offence(Grammar grammar, String start) {
    Pattern allowed = Pattern.compile(shape);
    for (Rule rule : grammar.rules()) {
      for (Expr.Sequence alternative : rule.alternatives()) {
        String letters =
            alternative.matchingItems().stream()
                .map(item -> letter(item, grammar))
                .collect(joining());
        if (allowed.matcher(letters).matches()) {
          continue;
        }
        Optional<String> reason =
            letters.isEmpty()
                ? againstEmpty(rule, grammar, start)
                : Optional.of("is not " + description);
        if (reason.isPresent()) {
          return Optional.of(new Offence(rule, alternative, reason.get()));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> againstEmpty(Rule rule, Grammar grammar, String start) {
    if (!rule.name().equals(start)) {
      return Optional.of("is empty, which only the start rule may be");
    }
    return grammar.rules().stream()
        .filter(
            user ->
                user.body().all(Expr.Name.class).stream()
                    .anyMatch(name -> name.name().equals(start)))
        .findFirst()
        .map(
            user ->
                "is empty, so no rule may use "
                    + Words.quoted(start)
                    + ", but "
                    + Words.quoted(user.name())
                    + " does");
  }

  /** R for a rule, t for a terminal, ? for a group or a loop, and nothing for ε or EOF. */
  private static String letter(Expr item, Grammar grammar) {
    if (item instanceof Expr.Marked marked) {
      return letter(marked.operand(), grammar);
    }
    if (item instanceof Expr.Name name) {
      if (grammar.rule(name.name()).isPresent()) {
        return "R";
      }
      return grammar.terminalOf(name).filter(token -> token.id() == Terminal.END).isPresent()
          ? ""
          : "t";
    }
    if (item instanceof Expr.Literal literal) {
      String text = literal.text();
      int length = text.codePointCount(0, text.length());
      return "t".repeat(grammar.vocabulary().isOverCharacters() ? length : Math.min(1, length));
    }
    return item instanceof Expr.Characters || item instanceof Expr.AnyBut ? "t" : "?";
  }
}
