package dev.gramlens.comparison.fingerprint;

import dev.gramlens.core.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The inside weights of a grammar, for a row of positions that can grow.
 *
 * <p>Each position gives each letter a weight. The weight of a derivation of a span is the product
 * of the weights of its letters at their positions, and the inside weight of a symbol is the sum
 * over all its derivations. This is the CYK algorithm with sums and products in place of "or" and
 * "and".
 */
final class Inside {
  private final BinaryGrammar grammar;
  private final Modular field;

  /** The span {@code [from, to)} is at {@code byEnd.get(to - 1)[from]}. */
  private final List<Weights[]> byEnd = new ArrayList<>();

  Inside(BinaryGrammar grammar, Modular field) {
    this.grammar = grammar;
    this.field = field;
  }

  Modular field() {
    return field;
  }

  BinaryGrammar grammar() {
    return grammar;
  }

  int length() {
    return byEnd.size();
  }

  Weights of(int from, int to) {
    return byEnd.get(to - 1)[from];
  }

  /** The weight of all sentences of a positive length. */
  long fingerprint(int length) {
    return of(0, length).get(grammar.start());
  }

  /** Adds a position. If the budget runs out, the table is as it was. */
  void append(long[] letterWeights, Budget budget) {
    int last = length();
    Weights[] spans = new Weights[last + 1];
    spans[last] = close(Arrays.copyOf(letterWeights, grammar.symbolCount()), budget);
    for (int from = last - 1; from >= 0; from--) {
      long[] sums = new long[grammar.symbolCount()];
      for (int middle = from + 1; middle <= last; middle++) {
        of(from, middle).addProducts(grammar.headAndRightByLeft(), spans[middle], sums, budget);
      }
      spans[from] = close(sums, budget);
    }
    byEnd.add(spans);
  }

  private Weights close(long[] sums, Budget budget) {
    int[] units = grammar.units();
    for (int at = 0; at < units.length; at += 2) {
      sums[units[at]] = field.add(sums[units[at]], sums[units[at + 1]]);
    }
    return new Weights(field, sums, grammar.headAndRightByLeft(), budget);
  }
}
