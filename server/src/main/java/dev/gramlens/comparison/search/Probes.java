package dev.gramlens.comparison.search;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.Optional;

/**
 * Sentences of one grammar to try on the other. Unlike a {@link WordSource}, it can be asked again
 * after a budget has run out.
 */
interface Probes {
  /** The next sentence, which may be a repeat, or nothing if there are no more. */
  Optional<Ints> next(Budget budget);
}
