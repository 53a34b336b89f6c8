package dev.gramlens.comparison.lemmas;

import dev.gramlens.comparison.proofs.lemmas.Phrases;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.Arrays;
import java.util.BitSet;

/**
 * For each form of one or two phrases, a set of phrases that include it. A set is the bits of a
 * long.
 */
final class Claims {
  static final int MOST_PHRASES = Long.SIZE;

  private final int size;
  private final long[] targets;

  private Claims(int size, long[] targets) {
    this.size = size;
    this.targets = targets;
  }

  /** The claims that hold by definition: each case is within its phrase. */
  static Claims ofCases(Phrases phrases) {
    Claims claims = new Claims(phrases.size(), new long[phrases.size() * (phrases.size() + 1)]);
    for (int phrase = 0; phrase < phrases.size(); phrase++) {
      claims.add(Ints.of(phrase), bit(phrase));
      for (Ints parts : phrases.cases(phrase)) {
        claims.add(parts, bit(phrase));
      }
    }
    return claims;
  }

  static long bit(int phrase) {
    return 1L << phrase;
  }

  static boolean has(long set, int phrase) {
    return (set & bit(phrase)) != 0;
  }

  static int[] members(long set) {
    return BitSet.valueOf(new long[] {set}).stream().toArray();
  }

  Claims copy() {
    return new Claims(size, targets.clone());
  }

  boolean isSameAs(Claims other) {
    return Arrays.equals(targets, other.targets);
  }

  long of(Ints form) {
    return targets[slot(form)];
  }

  void add(Ints form, long set) {
    targets[slot(form)] |= set;
  }

  /** The phrases that include some phrase of {@code left} followed by one of {@code right}. */
  long join(long left, long right, Budget budget) {
    long joined = 0;
    for (long firsts = left; firsts != 0; firsts &= firsts - 1) {
      int row = row(Long.numberOfTrailingZeros(firsts));
      for (long seconds = right; seconds != 0; seconds &= seconds - 1) {
        joined |= targets[row + Long.numberOfTrailingZeros(seconds)];
      }
    }
    budget.spend(1 + Long.bitCount(left) * Long.bitCount(right) / 16);
    return joined;
  }

  /** Leaves each such pair only the targets in {@code kept}. */
  void narrow(long left, long right, long kept) {
    for (long firsts = left; firsts != 0; firsts &= firsts - 1) {
      int row = row(Long.numberOfTrailingZeros(firsts));
      for (long seconds = right; seconds != 0; seconds &= seconds - 1) {
        targets[row + Long.numberOfTrailingZeros(seconds)] &= kept;
      }
    }
  }

  void narrow(long singles, long kept) {
    for (int phrase : members(singles)) {
      targets[phrase] &= kept;
    }
  }

  /** The set with all that includes its members, directly or not. */
  long widen(long set) {
    long closed = set;
    for (long todo = set; todo != 0; ) {
      long added = targets[Long.numberOfTrailingZeros(todo)] & ~closed;
      closed |= added;
      todo = (todo & (todo - 1)) | added;
    }
    return closed;
  }

  private int slot(Ints form) {
    return form.size() == 1 ? form.get(0) : row(form.get(0)) + form.get(1);
  }

  private int row(int first) {
    return size * (first + 1);
  }
}
