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
  private record Block(BigInteger first, Production production, int leftLength) {}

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
      if (counts.cfg().isTerminal(goal.symbol())) {
        word[filled++] = goal.symbol();
      } else if (goal.length() > 0) {
        budget.spend(4);
        expand(goal, blockOf(goal, budget), todo);
      }
    }
    return Ints.of(word);
  }

  private void expand(Goal goal, Block block, Deque<Goal> todo) {
    Production production = block.production();
    BigInteger index = goal.index().subtract(block.first());
    if (production.size() == 2) {
      int rightLength = goal.length() - block.leftLength();
      BigInteger[] halves = index.divideAndRemainder(counts.of(production.symbol(1), rightLength));
      todo.push(new Goal(production.symbol(1), rightLength, halves[1]));
      index = halves[0];
    }
    todo.push(new Goal(production.symbol(0), block.leftLength(), index));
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
        row.add(new Block(first, production, split));
        BigInteger left = counts.of(production.symbol(0), split);
        first =
            first.add(
                production.size() == 1
                    ? left
                    : left.multiply(counts.of(production.symbol(1), length - split)));
      }
    }
    return row.toArray(Block[]::new);
  }
}
