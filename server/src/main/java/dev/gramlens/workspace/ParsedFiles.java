package dev.gramlens.workspace;

import dev.gramlens.core.Limits;
import dev.gramlens.core.Source;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Notation;

/** The last version read of each file, from which the next version takes its unchanged rules. */
final class ParsedFiles {
  private static final int KEPT_CHARACTERS = 3 << 20;

  private final Cache<String, GrammarFile> files =
      new Cache<>(KEPT_CHARACTERS, file -> file.source().text().length());

  GrammarFile read(Source source, Notation notation) {
    if (source.text().length() > Limits.FILE_BYTES) {
      throw TextFiles.tooLarge(source.fileName());
    }
    GrammarFile previous =
        files.get(source.uri()).filter(file -> file.notation() == notation).orElse(null);
    if (previous != null
        && previous.source().text().equals(source.text())
        && previous.source().isGuessed() == source.isGuessed()) {
      return previous;
    }
    GrammarFile file = Readers.of(notation).read(source, previous);
    files.put(source.uri(), file);
    return file;
  }
}
