package dev.gramlens.sentences;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.grammar.BinaryForm;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * The number of trees of each symbol at each length, for a grammar in {@link BinaryForm}.
 *
 * <p>The count of a pair is the sum, over the ways to divide the length, of the products of the
 * counts of its halves. Within one length a symbol depends only on its successors in the unit
 * graph, so that graph gives the order. A tree of a symbol on one of its cycles can go round the
 * cycle any number of times, so such a symbol has no tree or infinitely many.
 *
 * <p>The table grows on demand, at a cost of {@code O(|G| n²)} multiplications up to length n.
 */
final class TreeCounts {
  /** Stands for infinitely many, and is compared by its sign. */
  private static final BigInteger INFINITE = BigInteger.valueOf(-1);

  private final Cfg cfg;
  private final Digraph units;
  private final List<int[]> components;
  private final List<BigInteger[]> byLength = new ArrayList<>();

  /** For each symbol, the greatest length so far at which it has a tree. */
  private final int[] longest;

  TreeCounts(Cfg binary) {
    cfg = binary.trimmed();
    units = BinaryForm.unitGraph(cfg);
    components = units.components().stream().filter(part -> !cfg.isTerminal(part[0])).toList();
    longest = new int[cfg.symbolCount()];
    Arrays.fill(longest, 0, cfg.terminalCount(), 1);
  }

  /** The grammar whose symbols are counted. */
  Cfg cfg() {
    return cfg;
  }

  /** Extends the table to a length, and gives the start symbol's count unless that is infinite. */
  Optional<BigInteger> total(int length, Budget budget) {
    while (byLength.size() <= length) {
      addLength(budget);
    }
    return Optional.of(of(cfg.start(), length)).filter(count -> count.signum() >= 0);
  }

  BigInteger of(int symbol, int length) {
    return byLength.get(length)[symbol];
  }

  boolean hasTree(int symbol, int length) {
    return of(symbol, length).signum() != 0;
  }

  /**
   * Whether it is certain that no word is longer. Going down to the larger half, a longer tree
   * would pass a subtree with more than half of this length, and at most all of it.
   */
  boolean endsBy(int length, Budget budget) {
    total(length, budget);
    return 2 * Arrays.stream(longest).max().orElse(0) <= length;
  }

  /** Gives each length of a pair's left half for which both halves have a tree. */
  void forEachSplit(Production pair, int length, IntConsumer action) {
    int left = pair.symbol(0);
    int right = pair.symbol(1);
    int first = Math.max(cfg.shortest().length(left), length - longest[right]);
    int last = Math.min(longest[left], length - cfg.shortest().length(right));
    for (int split = first; split <= last; split++) {
      if (hasTree(left, split) && hasTree(right, length - split)) {
        action.accept(split);
      }
    }
  }

  /** If the budget runs out, the table is as it was. */
  private void addLength(Budget budget) {
    int length = byLength.size();
    BigInteger[] row = new BigInteger[cfg.symbolCount()];
    Arrays.fill(row, BigInteger.ZERO);
    if (length == 1) {
      Arrays.fill(row, 0, cfg.terminalCount(), BigInteger.ONE);
    }
    byLength.add(row);
    try {
      components.forEach(component -> count(component, length, budget));
    } catch (Budget.Exhausted stopped) {
      byLength.remove(length);
      throw stopped;
    }
  }

  private void count(int[] component, int length, Budget budget) {
    BigInteger[] row = byLength.get(length);
    for (int head : component) {
      for (Production production : cfg.productionsOf(head)) {
        budget.poll();
        add(production, length, budget);
      }
    }
    if (Arrays.stream(component).anyMatch(head -> hasTree(head, length))) {
      for (int head : component) {
        longest[head] = Math.max(longest[head], length);
        row[head] = units.isCyclic(component) ? INFINITE : row[head];
      }
    }
  }

  private void add(Production production, int length, Budget budget) {
    BigInteger[] row = byLength.get(length);
    int head = production.head();
    if (production.size() == 2) {
      forEachSplit(
          production,
          length,
          split -> {
            BigInteger left = of(production.symbol(0), split);
            BigInteger right = of(production.symbol(1), length - split);
            budget.spend(2 + (long) left.bitLength() * right.bitLength() / (1 << 15));
            row[head] =
                sum(
                    row[head],
                    left.signum() < 0 || right.signum() < 0 ? INFINITE : left.multiply(right));
          });
    } else if (production.size() == 1) {
      row[head] = sum(row[head], row[production.symbol(0)]);
    } else if (length == 0) {
      row[head] = sum(row[head], BigInteger.ONE);
    }
  }

  private static BigInteger sum(BigInteger first, BigInteger second) {
    return first.signum() < 0 || second.signum() < 0 ? INFINITE : first.add(second);
  }
}
