package dev.gramlens.sentences;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.Optional;

/** Words, one at a time. A source is for one thread, and is of no use once a budget has run out. */
public interface WordSource {
  /** The next word, or nothing if there are no more. */
  Optional<Ints> next(Budget budget);
}
