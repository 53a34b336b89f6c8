package dev.gramlens.comparison.fingerprint;

import dev.gramlens.core.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a fingerprint by the next letter, while a word of a given length is fixed from left to
 * right.
 *
 * <p>The outside weight of a symbol on a span is the sum over all ways to complete it to a
 * sentence, with the fixed letters to its left and the random weights to its right. For a letter on
 * the first open position, that is the weight of all sentences that continue with it. The outside
 * weights of spans that start at a position do not depend on later choices, so a whole word costs
 * about as much as one fingerprint, and not one for each position and letter.
 */
final class Outside {
  private final BinaryGrammar grammar;
  private final Modular field;
  private final Inside random;
  private final Inside fixed;
  private final int length;

  /** The span {@code [from, to)} is at {@code byStart.get(from)[to]}. */
  private final List<Weights[]> byStart = new ArrayList<>();

  Outside(Inside random, int length) {
    this.random = random;
    this.length = length;
    grammar = random.grammar();
    field = random.field();
    fixed = new Inside(grammar, field);
  }

  /**
   * The weight of each letter at the first open position. Call it once before each {@link #fix}.
   */
  Weights nextLetters(Budget budget) {
    int from = fixed.length();
    Weights[] spans = new Weights[length + 1];
    for (int to = length; to > from; to--) {
      long[] sums = new long[grammar.symbolCount()];
      if (from == 0 && to == length) {
        sums[grammar.start()] = 1;
      }
      for (int parentFrom = 0; parentFrom < from; parentFrom++) {
        fixed
            .of(parentFrom, from)
            .addProducts(grammar.rightAndHeadByLeft(), byStart.get(parentFrom)[to], sums, budget);
      }
      for (int parentTo = to + 1; parentTo <= length; parentTo++) {
        spans[parentTo].addProducts(
            grammar.leftAndRightByHead(), random.of(to, parentTo), sums, budget);
      }
      spans[to] = close(sums, budget);
    }
    byStart.add(spans);
    return spans[from + 1];
  }

  void fix(int letter, Budget budget) {
    long[] onlyThisLetter = new long[grammar.terminalCount()];
    onlyThisLetter[letter] = 1;
    fixed.append(onlyThisLetter, budget);
  }

  private Weights close(long[] sums, Budget budget) {
    int[] units = grammar.units();
    for (int at = units.length - 2; at >= 0; at -= 2) {
      sums[units[at + 1]] = field.add(sums[units[at + 1]], sums[units[at]]);
    }
    return new Weights(field, sums, grammar.leftAndRightByHead(), budget);
  }
}
