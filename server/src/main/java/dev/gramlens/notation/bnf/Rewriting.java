package dev.gramlens.notation.bnf;

import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Rebuilds the bodies of rules. */
final class Rewriting {
  private Rewriting() {}

  /** The rule with each outermost part replaced for which {@code change} has a replacement. */
  static Rule apply(Rule rule, Function<Expr, Optional<Expr>> change) {
    return rule.withBody(choice(rule.body(), change));
  }

  static Expr apply(Expr expr, Function<Expr, Optional<Expr>> change) {
    return change.apply(expr).orElseGet(() -> withinParts(expr, change));
  }

  private static Expr withinParts(Expr expr, Function<Expr, Optional<Expr>> change) {
    if (expr instanceof Expr.Choice choice) {
      return choice(choice, change);
    }
    if (expr instanceof Expr.Repeat repeat) {
      return new Expr.Repeat(
          apply(repeat.body(), change), repeat.times(), repeat.greedy(), repeat.span());
    }
    if (expr instanceof Expr.Difference difference) {
      return new Expr.Difference(
          apply(difference.base(), change),
          apply(difference.excluded(), change),
          difference.span());
    }
    if (expr instanceof Expr.Opaque opaque) {
      return new Expr.Opaque(items(opaque.mentions(), change), opaque.span());
    }
    return expr;
  }

  private static Expr.Choice choice(Expr.Choice choice, Function<Expr, Optional<Expr>> change) {
    return new Expr.Choice(
        choice.alternatives().stream()
            .map(
                alternative ->
                    new Expr.Sequence(items(alternative.items(), change), alternative.span()))
            .toList(),
        choice.span());
  }

  private static List<Expr> items(List<Expr> items, Function<Expr, Optional<Expr>> change) {
    return items.stream()
        .map(item -> apply(item, change))
        .filter(item -> !isEmptyWord(item))
        .toList();
  }

  static boolean isEmptyWord(Expr expr) {
    return expr instanceof Expr.Sequence sequence && sequence.items().isEmpty();
  }
}
