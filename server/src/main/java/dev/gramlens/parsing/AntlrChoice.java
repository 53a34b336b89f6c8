package dev.gramlens.parsing;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Origin;
import java.util.Optional;

/**
 * Which of two derivations of a sentence ANTLR takes. At each decision it takes the first way that
 * leads to a whole parse, so the first step in which they differ settles it: the earlier
 * alternative wins, and a loop or an optional part is entered unless it is non-greedy.
 */
public final class AntlrChoice {
  private static final long STEPS_FOR_CHOOSING = 20_000_000;

  private AntlrChoice() {}

  /**
   * The derivation that ANTLR takes; nothing if there are endlessly many, or too many to compare.
   */
  public static Optional<Derivation> among(Forest forest, Budget budget) {
    return budget.run(
        rest -> rest.attempt(STEPS_FOR_CHOOSING, part -> forest.least(AntlrChoice::compare, part)));
  }

  /** Negative if ANTLR prefers the first, positive if the second. */
  public static int compare(Derivation one, Derivation other) {
    int step = one.partingFrom(other);
    if (step == Math.min(one.productions().size(), other.productions().size())) {
      return one.productions().size() - other.productions().size();
    }
    return Integer.compare(
        rank(one.production(step).origin()), rank(other.production(step).origin()));
  }

  /**
   * Whether {@link #compare} is sure of this pair. ANTLR tries binary operators before suffix
   * operators, but only among those that bind tightly enough where the parser then is.
   */
  public static boolean isCertain(Derivation preferred, Derivation other) {
    int step = preferred.partingFrom(other);
    return preferred.production(step).origin().role() != Origin.Role.SUFFIX
        || other.production(step).origin().role() != Origin.Role.BINARY;
  }

  private static int rank(Origin origin) {
    if (origin.role() != Origin.Role.SKIP) {
      return origin.expr().span().start();
    }
    return origin.expr() instanceof Expr.Repeat repeat && !repeat.greedy() ? -1 : Integer.MAX_VALUE;
  }
}
