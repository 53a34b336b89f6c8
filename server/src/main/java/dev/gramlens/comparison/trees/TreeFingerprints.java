package dev.gramlens.comparison.trees;

import dev.gramlens.comparison.fingerprint.Modular;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.parsing.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Finds a shortest input on which two parsers differ, by comparing {@link TreeSums} one length
 * after the other. Where they differ, the input is fixed from left to right, halving the letters
 * that each position allows.
 */
final class TreeFingerprints {
  private static final int LONGEST = 256;

  /** The most matrices in one side's table. */
  private static final long MOST_MATRICES = 2_000_000;

  private final TreeLetters letters;
  private final Modular field;
  private final SplittableRandom random;
  private final Both<TreeSums> tables;
  private final List<long[]> weights = new ArrayList<>();
  private int checked = Method.NOTHING_CHECKED;

  TreeFingerprints(Both<Cfg> canonical, TreeLetters letters, long seed, Budget budget) {
    this.letters = letters;
    field = new Modular(seed);
    random = new SplittableRandom(seed);
    long base = random.nextLong(1, field.prime());
    tables = canonical.map(cfg -> new TreeSums(cfg, letters, field, base, budget));
  }

  int checkedUpToLength() {
    return checked;
  }

  /**
   * An input of at most so many tokens, not yet confirmed. It may be called again after the budget
   * ran out.
   */
  Optional<Ints> search(int longest, Budget budget) {
    while (checked < Math.min(longest, LONGEST) && fits(checked + 1)) {
      budget.report("comparing the trees of " + Words.count(checked + 1L, "token"));
      while (weights.size() <= checked) {
        weights.add(random.longs(letters.open(), 1, field.prime()).toArray());
      }
      if (differ(weights, Math.max(0, checked), budget)) {
        return Optional.of(extract(budget));
      }
      checked++;
    }
    return Optional.empty();
  }

  private boolean fits(int length) {
    return length
            * (length + 1L)
            / 2
            * Math.max(tables.grammar().symbolCount(), tables.reference().symbolCount())
        <= MOST_MATRICES;
  }

  /** The tables are still right for the first {@code unchanged} positions. */
  private boolean differ(List<long[]> row, int unchanged, Budget budget) {
    for (TreeSums table : List.of(tables.grammar(), tables.reference())) {
      table.truncate(Math.min(unchanged, table.length()));
      while (table.length() < row.size()) {
        table.append(row.get(table.length()), budget);
      }
    }
    return !tables.grammar().fingerprint().equals(tables.reference().fingerprint());
  }

  private Ints extract(Budget budget) {
    List<long[]> row = new ArrayList<>(weights);
    int[] word = new int[row.size()];
    try {
      for (int position = 0; position < word.length; position++) {
        word[position] = fix(row, position, budget);
      }
      return Ints.of(word);
    } finally {
      tables.grammar().truncate(0);
      tables.reference().truncate(0);
    }
  }

  /** The difference is the sum of those of the two halves, so one of them has some. */
  private int fix(List<long[]> row, int position, Budget budget) {
    int from = 0;
    int to = letters.inputCount();
    int unchanged = Math.max(0, position - 1);
    while (to - from > 1) {
      int middle = (from + to) / 2;
      row.set(position, only(position, from, middle));
      if (differ(row, unchanged, budget)) {
        to = middle;
      } else {
        from = middle;
      }
      unchanged = position;
    }
    row.set(position, only(position, from, to));
    return from;
  }

  private long[] only(int position, int fromInput, int toInput) {
    long[] kept = new long[letters.open()];
    int from = letters.token(fromInput, Mark.KEEP);
    System.arraycopy(
        weights.get(position), from, kept, from, letters.token(toInput, Mark.KEEP) - from);
    return kept;
  }
}
