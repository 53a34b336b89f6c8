package dev.gramlens.parsing.repair;

import dev.gramlens.core.Ints;
import java.util.List;

/**
 * Orders the repairs of a word by one number that adds up over edits. Its high bits count the
 * edits. The low bits break ties, by how unlikely the tokens are and then by how early the edits
 * come, and never carry into the count.
 */
final class Weights {
  /** With more edits than this, the low bits could carry. */
  static final int MOST_EDITS = (1 << 19) - 1;

  private static final int COUNT_SHIFT = 42;
  private static final int ODDNESS_SHIFT = 16;
  private static final int EARLIEST = (1 << ODDNESS_SHIFT) - 1;
  private static final int DELETION_ODDNESS = 2;

  private final Ints word;
  private final List<Likelihood> likelihoods;

  Weights(Ints word, List<Likelihood> likelihoods) {
    this.word = word;
    this.likelihoods = likelihoods;
  }

  static int edits(long weight) {
    return (int) (weight >> COUNT_SHIFT);
  }

  long of(Edit.Kind kind, int index, int terminal) {
    long oddness =
        switch (kind) {
          case INSERT -> likelihoods.get(terminal).oddness();
          case DELETE -> oddnessOfDeleting(index);
          case REPLACE -> oddnessOfDeleting(index) + likelihoods.get(terminal).oddness();
        };
    long earliness = (long) (word.size() - index) * EARLIEST / Math.max(EARLIEST, word.size());
    return (1L << COUNT_SHIFT) + (oddness << ODDNESS_SHIFT) + earliness;
  }

  /** To drop what the author wrote is worse than to add the same. */
  private int oddnessOfDeleting(int index) {
    int token = word.get(index);
    return token < 0 ? 0 : DELETION_ODDNESS + likelihoods.get(token).oddness();
  }
}
