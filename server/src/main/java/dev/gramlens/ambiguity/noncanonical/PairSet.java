package dev.gramlens.ambiguity.noncanonical;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * A set of pairs of steps, as a bit matrix. Both steps of a pair read the same symbol, so a row
 * holds only the words that cover that symbol's steps.
 */
final class PairSet {
  private final Steps steps;
  private final long[][] rows;

  PairSet(Steps steps) {
    this.steps = steps;
    rows = new long[steps.count()][];
    Arrays.setAll(
        rows,
        left -> new long[(steps.sameSymbol(left).to() - 1) / Long.SIZE - firstWord(left) + 1]);
  }

  boolean contains(int left, int right) {
    return (rows[left][right / Long.SIZE - firstWord(left)] & 1L << right) != 0;
  }

  void add(int left, int right) {
    rows[left][right / Long.SIZE - firstWord(left)] |= 1L << right;
  }

  void remove(int left, int right) {
    rows[left][right / Long.SIZE - firstWord(left)] &= ~(1L << right);
  }

  /**
   * Pairs a step with the candidates in one range and not in another; tells whether any was new.
   */
  boolean addAll(int left, long[] candidates, Steps.Range within, Steps.Range except) {
    long[] row = rows[left];
    int first = firstWord(left);
    long added = 0;
    for (int word = first; word < Math.min(first + row.length, candidates.length); word++) {
      long fresh = candidates[word] & ~row[word - first];
      if (fresh != 0) {
        fresh &= within.mask(word) & ~except.mask(word);
        row[word - first] |= fresh;
        added |= fresh;
      }
    }
    return added != 0;
  }

  /** Sets the bits of a step's partners, but for those in a range. */
  void copyPartners(int left, Steps.Range except, long[] target) {
    int first = firstWord(left);
    for (int i = 0; i < rows[left].length; i++) {
      target[first + i] |= rows[left][i] & ~except.mask(first + i);
    }
  }

  int[] partners(int left) {
    return stepsIn(left, i -> rows[left][i]);
  }

  /** The partners that a step has in this set and not in the other. */
  int[] partnersNotIn(PairSet other, int left) {
    return stepsIn(left, i -> rows[left][i] & ~other.rows[left][i]);
  }

  private int[] stepsIn(int left, IntToLongFunction wordOfRow) {
    IntArrayList found = new IntArrayList();
    for (int i = 0; i < rows[left].length; i++) {
      for (long bits = wordOfRow.applyAsLong(i); bits != 0; bits &= bits - 1) {
        found.add((firstWord(left) + i) * Long.SIZE + Long.numberOfTrailingZeros(bits));
      }
    }
    return found.toArray();
  }

  private int firstWord(int left) {
    return steps.sameSymbol(left).from() / Long.SIZE;
  }
}
