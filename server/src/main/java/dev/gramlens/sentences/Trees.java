package dev.gramlens.sentences;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.grammar.BinaryForm;
import dev.gramlens.grammar.Cfg;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;

/**
 * The parse trees of a grammar's start symbol, by the length of their words: how many there are,
 * and the word of each. A word has one index for each of its trees.
 *
 * <p>Where a cycle such as {@code A -> A} gives a length infinitely many trees, the indices of that
 * length number the trees of {@link BinaryForm#withoutCycles} instead. They reach the same words.
 *
 * <p>The tables grow on demand, so make one for a grammar and keep it. It is for one thread.
 */
public final class Trees {
  /** Up to this many trees, a sample remembers which it has drawn. */
  private static final int MOST_REMEMBERED = 1 << 26;

  private record Table(TreeCounts counts, Unranking unranking) {
    static Table of(Cfg binary) {
      TreeCounts counts = new TreeCounts(binary);
      return new Table(counts, new Unranking(counts));
    }
  }

  private final Table exact;
  private final Lazy<Table> withoutCycles;

  public Trees(Cfg cfg) {
    exact = Table.of(BinaryForm.split(cfg));
    withoutCycles = new Lazy<>(() -> Table.of(BinaryForm.withoutCycles(cfg)));
  }

  /** The number of trees at a length, or nothing if there are infinitely many. */
  public Optional<BigInteger> count(int length, Budget budget) {
    return exact.counts().total(length, budget);
  }

  /** The number of indices at a length. It is the count wherever that is finite. */
  public BigInteger size(int length, Budget budget) {
    return count(length, budget)
        .orElseGet(
            () ->
                length == 0
                    ? BigInteger.ONE
                    : withoutCycles.get().counts().total(length, budget).orElseThrow());
  }

  /** The word of the tree with an index, which counts from 0 and is below {@link #size}. */
  public Ints word(int length, BigInteger index, Budget budget) {
    if (index.signum() < 0 || index.compareTo(size(length, budget)) >= 0) {
      throw new IllegalArgumentException("no tree " + index + " of length " + length);
    }
    Table table = count(length, budget).isPresent() ? exact : withoutCycles.get();
    return table.unranking().word(length, index, budget);
  }

  /** The words of all trees in a range of lengths, shorter ones first, from an index on. */
  public WordSource from(BigInteger first, int minLength, int maxLength) {
    return new WordSource() {
      private int length = minLength;
      private BigInteger index = first;

      @Override
      public Optional<Ints> next(Budget budget) {
        while (index.compareTo(size(length, budget)) >= 0) {
          if (length == maxLength || endsBy(length, budget)) {
            return Optional.empty();
          }
          index = index.subtract(size(length++, budget));
        }
        Ints word = word(length, index, budget);
        index = index.add(BigInteger.ONE);
        return Optional.of(word);
      }
    };
  }

  /** Whether it is certain that no word is longer. A finite language ends by twice its longest. */
  public boolean endsBy(int length, Budget budget) {
    return exact.counts().endsBy(length, budget);
  }

  /**
   * The words of uniformly random trees of a length. Unless there are very many trees, none comes
   * twice, and the source ends after the last.
   */
  public WordSource sample(int length, Random random) {
    BitSet drawn = new BitSet();
    return budget -> {
      BigInteger size = size(length, budget);
      boolean few = size.compareTo(BigInteger.valueOf(MOST_REMEMBERED)) <= 0;
      if (few && drawn.nextClearBit(0) == size.intValue()) {
        return Optional.empty();
      }
      BigInteger index;
      do {
        budget.poll();
        index = new BigInteger(size.bitLength(), random);
      } while (index.compareTo(size) >= 0 || (few && drawn.get(index.intValue())));
      if (few) {
        drawn.set(index.intValue());
      }
      return Optional.of(word(length, index, budget));
    };
  }
}
