package dev.gramlens.grammar;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * A shortest word of each symbol, which also tells the nullable and the productive ones.
 *
 * <p>This is Knuth's generalisation of Dijkstra's algorithm: a production is offered once all of
 * its body is settled, and the shortest offer settles its head. Ties go to the earlier production.
 */
public final class Shortest {
  /** The length of a symbol that has no word. */
  public static final int NONE = Integer.MAX_VALUE;

  /** Lengths can double with each rule, so they stop growing here. */
  static final int HUGE = 1 << 29;

  private final Cfg cfg;
  private final int[] lengths;
  private final int[] chosen;

  Shortest(Cfg cfg) {
    this.cfg = cfg;
    lengths = new int[cfg.symbolCount()];
    chosen = new int[cfg.symbolCount()];
    Arrays.fill(lengths, NONE);
    Arrays.fill(lengths, 0, cfg.terminalCount(), 1);
    int[] unsettled = new int[cfg.productions().size()];
    Offers offers = new Offers();
    for (Production production : cfg.productions()) {
      Budget.checkpoint();
      for (int symbol : production.body().array()) {
        unsettled[production.id()] += cfg.isTerminal(symbol) ? 0 : 1;
      }
      if (unsettled[production.id()] == 0) {
        offers.add(production);
      }
    }
    while (!offers.queue.isEmpty()) {
      Budget.checkpoint();
      Production best = cfg.productions().get(offers.queue.remove().intValue());
      if (lengths[best.head()] != NONE) {
        continue;
      }
      lengths[best.head()] = length(best.body());
      chosen[best.head()] = best.id();
      for (Cfg.Use use : cfg.usesOf(best.head())) {
        if (--unsettled[use.production().id()] == 0) {
          offers.add(use.production());
        }
      }
    }
  }

  /** The productions on offer. One that cannot beat an earlier offer for its head is left out. */
  private final class Offers {
    /** Sorts by length, then by the production's id, which is the low half. */
    private final PriorityQueue<Long> queue = new PriorityQueue<>();

    private final long[] best = new long[cfg.symbolCount()];

    Offers() {
      Arrays.fill(best, Long.MAX_VALUE);
    }

    void add(Production production) {
      long offer = (long) length(production.body()) << 32 | production.id();
      if (offer < best[production.head()]) {
        best[production.head()] = offer;
        queue.add(offer);
      }
    }
  }

  public int length(int symbol) {
    return lengths[symbol];
  }

  public int length(Ints form) {
    int total = 0;
    for (int symbol : form.array()) {
      if (lengths[symbol] == NONE) {
        return NONE;
      }
      total = Math.min(HUGE, total + lengths[symbol]);
    }
    return total;
  }

  public boolean isProductive(int symbol) {
    return lengths[symbol] != NONE;
  }

  public boolean isProductive(Production production) {
    return length(production.body()) != NONE;
  }

  /** The production at the top of a shortest tree. Following these never loops. */
  public Production production(int productiveNonterminal) {
    return cfg.productions().get(chosen[productiveNonterminal]);
  }

  /**
   * A shortest word of a productive sentential form.
   *
   * @throws Budget.Exhausted if it is longer than {@link Limits#SENTENCE_TOKENS}
   */
  public Ints word(Ints form) {
    if (length(form) > Limits.SENTENCE_TOKENS) {
      throw new Budget.Exhausted("the shortest sentence is too long");
    }
    IntArrayDeque word = new IntArrayDeque();
    IntArrayList todo = IntArrayList.from(form.array());
    while (!todo.isEmpty()) {
      int symbol = todo.removeLast();
      if (cfg.isTerminal(symbol)) {
        word.addFirst(symbol);
      } else if (lengths[symbol] > 0) {
        todo.add(production(symbol).body().array());
      }
    }
    return Ints.of(word.toArray());
  }
}
