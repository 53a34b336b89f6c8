package dev.gramlens.notation;

import dev.gramlens.core.Source;
import org.jspecify.annotations.Nullable;

/** Reads one notation. Faults in the text become findings, and the rest stays usable. */
public interface Reader {
  /** Reads a file, reusing the statements of {@code previous} whose text has not changed. */
  GrammarFile read(Source source, @Nullable GrammarFile previous);

  /** Resolves the names of a file that this reader has read. */
  Linked link(GrammarFile file, Neighbours neighbours);
}
