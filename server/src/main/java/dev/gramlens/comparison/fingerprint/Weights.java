package dev.gramlens.comparison.fingerprint;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;

/**
 * A number modulo a prime for each symbol of a {@link BinaryGrammar}, for one span of positions.
 */
final class Weights {
  /** About this many multiplications make one step of a budget. */
  private static final int OPERATIONS_PER_STEP = 8;

  private final Modular field;
  private final long[] values;

  /** The symbols whose weight is not zero and that have pairs to go through. */
  private final int[] active;

  /** Takes the values over. {@link #addProducts} will go through pairs grouped as these are. */
  Weights(Modular field, long[] values, int[][] pairs, Budget budget) {
    this.field = field;
    charge(2 * values.length, budget);
    this.values = values;
    IntArrayList found = new IntArrayList();
    for (int symbol = 0; symbol < values.length; symbol++) {
      if (values[symbol] != 0 && pairs[symbol].length > 0) {
        found.add(symbol);
      }
    }
    active = found.toArray();
  }

  long get(int symbol) {
    return values[symbol];
  }

  /**
   * For each symbol {@code s} and each of its pairs {@code (target, factor)}, adds this weight of
   * {@code s} times the other weight of {@code factor} to the sum of {@code target}. All three ways
   * to combine two spans by a rule {@code A -> B C} have this form.
   */
  void addProducts(int[][] pairs, Weights other, long[] sums, Budget budget) {
    long[] factors = other.values;
    int operations = 0;
    for (int symbol : active) {
      long weight = values[symbol];
      int[] row = pairs[symbol];
      for (int at = 0; at < row.length; at += 2) {
        long factor = factors[row[at + 1]];
        if (factor != 0) {
          sums[row[at]] = field.add(sums[row[at]], field.multiply(weight, factor));
        }
      }
      operations += row.length;
    }
    charge(operations, budget);
  }

  private static void charge(int operations, Budget budget) {
    budget.spend(1 + operations / OPERATIONS_PER_STEP);
  }
}
