package dev.gramlens.cli;

import dev.gramlens.notation.Notation;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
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

  private final Map<Path, String> piped = new HashMap<>();

  GrammarRef of(Path file) {
    return GrammarRef.of(file).withText(pipedText(file)).withStart(start).withNotation(notation);
  }

  /** A workspace opens no pipe. One that the user names, and no link to one, is read here, once. */
  @Nullable String pipedText(Path file) {
    boolean named =
        !Files.isSymbolicLink(file) || file.startsWith("/dev") || file.startsWith("/proc");
    return named && TextFiles.isStream(file)
        ? piped.computeIfAbsent(file, pipe -> TextFiles.read(pipe).text())
        : null;
  }

  static final class Ids implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Notation.values()).map(Notation::id).iterator();
    }
  }
}
