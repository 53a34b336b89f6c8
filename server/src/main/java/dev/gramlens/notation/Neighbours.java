package dev.gramlens.notation;

import dev.gramlens.core.Source;
import java.util.List;
import java.util.Optional;

/** The other files that a grammar may refer to. */
public interface Neighbours {
  /** The URIs of existing files with this name that {@code from} may mean, the nearest first. */
  List<String> find(Source from, String relativePath);

  /** A grammar file, in the notation of its extension; nothing if it cannot be read. */
  Optional<GrammarFile> read(String uri);

  /** A file that is not a grammar, such as a list of tokens; nothing if it cannot be read. */
  Optional<String> text(String uri);
}
