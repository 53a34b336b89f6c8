package dev.gramlens.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Runs git's read-only plumbing, without a shell. A repository's own configuration may name
 * programs; none is run, because these commands use no hooks or filters, and may not fetch.
 */
final class Git {
  private static final int PATIENCE_SECONDS = 20;
  private static final int MOST_OUTPUT_BYTES = Limits.FILE_BYTES + 4096;

  private Git() {}

  /** What git prints, or nothing if it fails. */
  static Optional<byte[]> run(Path folder, String input, String... arguments) {
    List<String> command = new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    // A hook inherits these, and they would point away from the folder.
    builder.environment().keySet().removeAll(Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
    builder
        .environment()
        .putAll(
            Map.of(
                "GIT_NO_LAZY_FETCH",
                "1",
                "GIT_ALLOW_PROTOCOL",
                "",
                "GIT_OPTIONAL_LOCKS",
                "0",
                "GIT_TERMINAL_PROMPT",
                "0"));
    try {
      return talk(builder.start(), input);
    } catch (IOException failed) {
      throw new InputException("cannot run git to read a revision: " + failed.getMessage());
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new Budget.Exhausted("cancelled");
    }
  }

  private static Optional<byte[]> talk(Process git, String input)
      throws IOException, InterruptedException {
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(git::destroyForcibly);
    try (InputStream output = git.getInputStream()) {
      try (OutputStream stdin = git.getOutputStream()) {
        stdin.write(input.getBytes(UTF_8));
      }
      byte[] printed = output.readNBytes(MOST_OUTPUT_BYTES);
      return printed.length == MOST_OUTPUT_BYTES || git.waitFor() == 0
          ? Optional.of(printed)
          : Optional.empty();
    } finally {
      git.destroyForcibly();
    }
  }
}
