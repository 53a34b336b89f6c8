package dev.gramlens.comparison.search;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Sets of words of one length, as states of one minimal acyclic automaton. A set is a number, and
 * equal sets have equal numbers, as in Bryant's reduced decision diagrams. The size of a set
 * depends on its structure, and not on how many words it has.
 *
 * <p>The operations recurse on the length of the words. They remember their results, so one that
 * runs out of budget loses little.
 */
final class WordSets {
  static final int NO_WORDS = 0;
  static final int EMPTY_WORD = 1;

  /** What a set and a remembered result take, in units of four bytes. */
  private static final int SET_OVERHEAD = 24;

  private static final int RESULT_SIZE = 6;
  private static final long MOST_UNITS = 16_000_000;

  /**
   * For each set, its first letters ascending, each followed by the set of what can come after it.
   */
  private final List<int[]> moves = new ArrayList<>(List.of(new int[0], new int[0]));

  private final Map<Ints, Integer> numbers = new HashMap<>();
  private final LongIntHashMap unions = new LongIntHashMap();
  private final LongIntHashMap concatenations = new LongIntHashMap();
  private long units;

  /** The set of one word of one letter. */
  int letter(int letter) {
    return withMoves(new int[] {letter, EMPTY_WORD});
  }

  /** The words that give a word of the set when the letter is put in front. */
  int after(int set, int letter) {
    int[] own = moves.get(set);
    int at = 0;
    while (letterAt(own, at) < letter) {
      at += 2;
    }
    return letterAt(own, at) == letter ? own[at + 1] : NO_WORDS;
  }

  int union(int first, int second, Budget budget) {
    if (first == second || first == NO_WORDS || second == NO_WORDS) {
      return Math.max(first, second);
    }
    long key = pair(Math.min(first, second), Math.max(first, second));
    int known = unions.getOrDefault(key, NO_WORDS);
    budget.poll();
    return known != NO_WORDS
        ? known
        : remember(unions, key, merge(moves.get(first), moves.get(second), budget), budget);
  }

  private int[] merge(int[] left, int[] right, Budget budget) {
    int[] merged = new int[left.length + right.length];
    int size = 0;
    int inLeft = 0;
    int inRight = 0;
    while (inLeft < left.length || inRight < right.length) {
      int letter = Math.min(letterAt(left, inLeft), letterAt(right, inRight));
      int rest = NO_WORDS;
      if (letterAt(left, inLeft) == letter) {
        rest = left[inLeft + 1];
        inLeft += 2;
      }
      if (letterAt(right, inRight) == letter) {
        rest = union(rest, right[inRight + 1], budget);
        inRight += 2;
      }
      merged[size++] = letter;
      merged[size++] = rest;
    }
    return Arrays.copyOf(merged, size);
  }

  private static int letterAt(int[] moves, int at) {
    return at < moves.length ? moves[at] : Integer.MAX_VALUE;
  }

  /** Each word of the first set followed by each of the second. */
  int concatenation(int first, int second, Budget budget) {
    if (first == NO_WORDS || second == NO_WORDS) {
      return NO_WORDS;
    }
    if (first == EMPTY_WORD) {
      return second;
    }
    long key = pair(first, second);
    int known = concatenations.getOrDefault(key, NO_WORDS);
    budget.poll();
    if (known != NO_WORDS) {
      return known;
    }
    int[] joined = moves.get(first).clone();
    for (int at = 1; at < joined.length; at += 2) {
      joined[at] = concatenation(joined[at], second, budget);
    }
    return remember(concatenations, key, joined, budget);
  }

  /** The first word, in the order of the letters, that a set has and another lacks. */
  Optional<Ints> firstOnlyIn(int set, int other, Budget budget) {
    return firstOnlyIn(set, other, new LongHashSet(), budget);
  }

  private Optional<Ints> firstOnlyIn(int set, int other, LongHashSet visited, Budget budget) {
    if (set == other || set == NO_WORDS || !visited.add(pair(set, other))) {
      return Optional.empty();
    }
    if (set == EMPTY_WORD) {
      return Optional.of(Ints.EMPTY);
    }
    int[] own = moves.get(set);
    int[] others = moves.get(other);
    budget.spend(2 + own.length / 2);
    int inOthers = 0;
    for (int at = 0; at < own.length; at += 2) {
      while (letterAt(others, inOthers) < own[at]) {
        inOthers += 2;
      }
      int otherRest = letterAt(others, inOthers) == own[at] ? others[inOthers + 1] : NO_WORDS;
      Optional<Ints> rest = firstOnlyIn(own[at + 1], otherRest, visited, budget);
      if (rest.isPresent()) {
        return Optional.of(Ints.of(own[at]).concat(rest.get()));
      }
    }
    return Optional.empty();
  }

  private int remember(LongIntHashMap results, long key, int[] resultMoves, Budget budget) {
    int result = withMoves(resultMoves);
    results.put(key, result);
    units += RESULT_SIZE;
    if (units > MOST_UNITS) {
      throw new Budget.Exhausted("out of memory");
    }
    budget.spend(6 + resultMoves.length / 8);
    return result;
  }

  private int withMoves(int[] wanted) {
    return numbers.computeIfAbsent(
        Ints.of(wanted),
        unseen -> {
          moves.add(wanted);
          units += SET_OVERHEAD + wanted.length;
          return moves.size() - 1;
        });
  }

  private static long pair(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }
}
