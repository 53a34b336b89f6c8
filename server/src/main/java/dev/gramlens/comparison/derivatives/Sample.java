package dev.gramlens.comparison.derivatives;

import com.carrotsearch.hppc.IntLongHashMap;
import dev.gramlens.comparison.proofs.derivatives.Derivatives;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.List;

/** A short word, which remembers the stretches of it that each symbol matches. */
final class Sample {
  /** Sets of positions are the bits of a long. This also bounds the depth of recursion. */
  static final int LONGEST = Long.SIZE - 2;

  private final Ints word;
  private final Derivatives derivatives;
  private final IntLongHashMap endsBySymbolAndStart = new IntLongHashMap();

  Sample(Ints word, Derivatives derivatives) {
    this.word = word;
    this.derivatives = derivatives;
  }

  Ints word() {
    return word;
  }

  boolean isIn(Ints form, Budget budget) {
    return (ends(form, 0, budget) >> word.size() & 1) != 0;
  }

  boolean isInAny(List<Ints> forms, Budget budget) {
    for (Ints form : forms) {
      if (isIn(form, budget)) {
        return true;
      }
    }
    return false;
  }

  private long ends(Ints form, int start, Budget budget) {
    long reached = 1L << start;
    for (int index = 0; index < form.size() && reached != 0; index++) {
      long next = 0;
      for (long starts = reached; starts != 0; starts &= starts - 1) {
        next |= ends(form.get(index), Long.numberOfTrailingZeros(starts), budget);
      }
      reached = next;
    }
    return reached;
  }

  private long ends(int symbol, int start, Budget budget) {
    budget.poll();
    if (derivatives.cfg().isTerminal(symbol)) {
      return start < word.size() && word.get(start) == symbol ? 2L << start : 0;
    }
    int key = symbol * Long.SIZE + start;
    long ends = endsBySymbolAndStart.getOrDefault(key, -1);
    if (ends < 0) {
      ends = derivatives.cfg().isNullable(symbol) ? 1L << start : 0;
      if (start < word.size()) {
        for (Ints remainder : derivatives.after(word.get(start), symbol)) {
          ends |= ends(remainder, start + 1, budget);
        }
      }
      endsBySymbolAndStart.put(key, ends);
    }
    return ends;
  }
}
