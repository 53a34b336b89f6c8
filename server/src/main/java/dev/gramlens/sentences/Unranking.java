package dev.gramlens.sentences;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongObjectHashMap;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Production;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Finds the tree with a given index, after Madhavan, Mayer, Gulwani and Kuncak, "Automating Grammar
 * Comparison", section 2.
 *
 * <p>The trees of a symbol at a length are laid out in blocks, one for each production and each way
 * to divide the length. A binary search finds the block, and division by the count of the right
 * half gives an index for each half. Both steps are bijections, so the whole is one.
 */
final class Unranking {
  /** The blocks are a cache, which starts afresh at about this size. */
  private static final long MOST_BYTES = 48 << 20;

  private static final int BYTES_PER_BLOCK = 96;

  /** The trees from index {@code first} on, which start with one production and one split. */
  private record Block(
      BigInteger first, Production production, int leftLength, BigInteger rightCount) {}

  private record Goal(int symbol, int length, BigInteger index) {}

  private final TreeCounts counts;
  private final LongObjectHashMap<Block[]> blocks = new LongObjectHashMap<>();
  private long bytes;

  Unranking(TreeCounts counts) {
    this.counts = counts;
  }

  /** The word of a tree of the start symbol, whose count at this length is finite and known. */
  Ints word(int length, BigInteger index, Budget budget) {
    int[] word = new int[length];
    int filled = 0;
    Deque<Goal> todo = new ArrayDeque<>();
    todo.push(new Goal(counts.cfg().start(), length, index));
    while (filled < length) {
      Goal goal = todo.pop();
      while (goal.length() > 0 && !counts.cfg().isTerminal(goal.symbol())) {
        budget.spend(4);
        goal = expand(goal, blockOf(goal, budget), todo);
      }
      if (goal.length() > 0) {
        word[filled++] = goal.symbol();
      }
    }
    return Ints.of(word);
  }

  /** Gives the goal for the left half, and leaves that for the right half for later. */
  private static Goal expand(Goal goal, Block block, Deque<Goal> todo) {
    Production production = block.production();
    BigInteger[] halves = divide(goal.index().subtract(block.first()), block.rightCount());
    if (goal.length() > block.leftLength()) {
      todo.push(new Goal(production.symbol(1), goal.length() - block.leftLength(), halves[1]));
    }
    return new Goal(production.symbol(0), block.leftLength(), halves[0]);
  }

  /** The quotient and the remainder. Most divisions are trivial or small, and those are quick. */
  private static BigInteger[] divide(BigInteger index, BigInteger divisor) {
    if (divisor.bitLength() == 1) {
      return new BigInteger[] {index, BigInteger.ZERO};
    }
    if (index.compareTo(divisor) < 0) {
      return new BigInteger[] {BigInteger.ZERO, index};
    }
    if (index.bitLength() < Long.SIZE) {
      long quotient = index.longValue() / divisor.longValue();
      return new BigInteger[] {
        BigInteger.valueOf(quotient),
        BigInteger.valueOf(index.longValue() - quotient * divisor.longValue())
      };
    }
    return index.divideAndRemainder(divisor);
  }

  private Block blockOf(Goal goal, Budget budget) {
    long key = (long) goal.length() * counts.cfg().symbolCount() + goal.symbol();
    Block[] row = blocks.get(key);
    if (row == null) {
      row = layOut(goal.symbol(), goal.length(), budget);
      remember(key, row);
    }
    int low = 0;
    int high = row.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (row[middle].first().compareTo(goal.index()) <= 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return row[low];
  }

  private void remember(long key, Block[] row) {
    if (bytes > MOST_BYTES) {
      blocks.clear();
      bytes = 0;
    }
    bytes +=
        (long) row.length * (BYTES_PER_BLOCK + row[row.length - 1].first().bitLength() / Byte.SIZE);
    blocks.put(key, row);
  }

  private Block[] layOut(int symbol, int length, Budget budget) {
    List<Block> row = new ArrayList<>();
    BigInteger first = BigInteger.ZERO;
    for (Production production : counts.cfg().productionsOf(symbol)) {
      IntArrayList splits = new IntArrayList();
      if (production.size() == 2) {
        counts.forEachSplit(production, length, splits::add);
      } else if (production.size() == 1 && counts.hasTree(production.symbol(0), length)) {
        splits.add(length);
      }
      for (int split : splits.toArray()) {
        budget.spend(4);
        BigInteger right =
            production.size() == 1
                ? BigInteger.ONE
                : counts.of(production.symbol(1), length - split);
        row.add(new Block(first, production, split, right));
        first = first.add(counts.of(production.symbol(0), split).multiply(right));
      }
    }
    return row.toArray(Block[]::new);
  }
}
