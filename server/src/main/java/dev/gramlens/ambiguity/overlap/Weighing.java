package dev.gramlens.ambiguity.overlap;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.Arrays;

/**
 * Gives each token a weight, and each word the sum of its tokens' weights. Two forms share no word
 * if all words of one are heavier than all of the other, or if their weights leave different
 * remainders.
 *
 * <p>That counts what no regular language can: with a as 2 and b as -1, each word of {@code T -> a
 * T b b | ε} weighs 0, and each word of {@code a T b} weighs 1.
 */
final class Weighing {
  /** A multiple of each small modulus, whose remainders fit the bits of a long. */
  private static final int MODULUS = 60;

  private static final long ALL_REMAINDERS = (1L << MODULUS) - 1;

  /**
   * Each bound starts here, and becomes minus infinity below the negative of it. So every sum is
   * either that or an integer that a double holds exactly.
   */
  private static final double LARGEST = 1 << 20;

  private final Cfg cfg;
  private final Budget budget;

  /** For each symbol, no word weighs less. */
  private final double[] least;

  /** The same with each weight negated. */
  private final double[] leastNegated;

  /** For each symbol, a bit for each remainder that the weight of a word leaves. */
  private final long[] remainders;

  /** Takes a weight for each terminal. */
  Weighing(Cfg cfg, Ints weights, Budget budget) {
    this.cfg = cfg;
    this.budget = budget;
    least = lowerBounds(weights);
    leastNegated = lowerBounds(weights.map(weight -> -weight));
    remainders = new long[cfg.symbolCount()];
    for (int terminal = 0; terminal < cfg.terminalCount(); terminal++) {
      remainders[terminal] = 1L << Math.floorMod(weights.get(terminal), MODULUS);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Production production : cfg.productions()) {
        long added = remaindersOf(production.body()) & ~remainders[production.head()];
        remainders[production.head()] |= added;
        changed |= added != 0;
      }
    }
  }

  /** If true, the two forms have no word in common. */
  boolean separates(Ints one, Ints other) {
    return sum(least, one) > -sum(leastNegated, other)
        || sum(least, other) > -sum(leastNegated, one)
        || (remaindersOf(one) & remaindersOf(other)) == 0;
  }

  /**
   * Lowers the bounds until no production is below its head. Then they hold for each tree, by
   * induction on its height. A bound that still falls after a round for each symbol comes from a
   * recursion that loses weight.
   */
  private double[] lowerBounds(Ints weights) {
    double[] bounds = new double[cfg.symbolCount()];
    Arrays.setAll(bounds, symbol -> cfg.isTerminal(symbol) ? weights.get(symbol) : LARGEST);
    boolean changed = true;
    for (int round = 0; changed; round++) {
      changed = false;
      for (Production production : cfg.productions()) {
        double bound = sum(bounds, production.body());
        if (bound < bounds[production.head()]) {
          bounds[production.head()] =
              round > cfg.symbolCount() || bound < -LARGEST ? Double.NEGATIVE_INFINITY : bound;
          changed = true;
        }
      }
    }
    return bounds;
  }

  private double sum(double[] bounds, Ints form) {
    budget.spend(1L + form.size() / 4);
    return form.stream().mapToDouble(symbol -> bounds[symbol]).reduce(0, Double::sum);
  }

  private long remaindersOf(Ints form) {
    long sums = 1;
    for (int symbol : form.array()) {
      budget.spend(2);
      long longer = 0;
      for (long left = remainders[symbol]; left != 0; left &= left - 1) {
        int shift = Long.numberOfTrailingZeros(left);
        longer |= (sums << shift) | (sums >>> (MODULUS - shift));
      }
      sums = longer & ALL_REMAINDERS;
    }
    return sums;
  }
}
