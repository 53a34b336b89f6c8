package dev.gramlens.cli;

import dev.gramlens.notation.Notation;
import dev.gramlens.workspace.GrammarRef;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read the grammars on the command line. */
final class GrammarOptions {
  @Option(
      names = "--start",
      order = 70,
      paramLabel = "RULE",
      description = "The start rule, in place of the configured or inferred one.")
  @Nullable String start;

  @Option(
      names = "--notation",
      order = 71,
      paramLabel = "NAME",
      completionCandidates = Ids.class,
      description =
          "The notation, in place of the one that the extension stands for:"
              + " ${COMPLETION-CANDIDATES}.")
  @Nullable String notation;

  GrammarRef of(Path file) {
    return GrammarRef.of(file).withStart(start).withNotation(notation);
  }

  static final class Ids implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Notation.values()).map(Notation::id).iterator();
    }
  }
}
