package dev.gramlens.ambiguity.search;

import dev.gramlens.core.Budget;

/** One way to look for words with two trees, in small pieces of work. */
interface Search {
  /** How results name it. */
  String name();

  /** Does a little more work; tells whether any is left. */
  boolean advance(Budget budget);

  /** Whether it has run to its end without seeing two trees, and so shown that there are none. */
  default boolean provesUnambiguous() {
    return false;
  }
}
