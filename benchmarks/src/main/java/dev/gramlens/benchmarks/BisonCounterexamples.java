package dev.gramlens.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.service.AmbiguityRequest;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Workspace;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs Bison's search for counterexamples and ours on the same Bison files. */
final class BisonCounterexamples implements Benchmark {
  private static final int SECONDS = 5;

  @Override
  public String description() {
    return "Ambiguity beside bison -Wcounterexamples, with " + SECONDS + " s for each";
  }

  @Override
  public void run(List<Path> grammars) throws IOException, InterruptedException {
    Table table = new Table("Grammar", "gramlens", "ms", "Bison", "ms");
    for (Path grammar : grammars) {
      if (grammar.toString().endsWith(".y") || grammar.toString().endsWith(".yy")) {
        Stopwatch ours = new Stopwatch();
        String verdict = gramlens(grammar);
        double millis = ours.millis();
        Stopwatch theirs = new Stopwatch();
        table.row(grammar.getFileName(), verdict, millis, bison(grammar), theirs.millis());
      }
    }
  }

  private static String gramlens(Path grammar) {
    try {
      return new AmbiguityRequest()
          .call(
              new Workspace().snapshot(),
              new AmbiguityRequest.Parameters(GrammarRef.of(grammar), 1, SECONDS * 1000L, null),
              Budget.unlimited())
          .verdict();
    } catch (InputException refusal) {
      return "refused";
    }
  }

  /**
   * Like our search, Bison is stopped at its first ambiguity. It only checks the file, and writes
   * none.
   */
  private static String bison(Path grammar) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
            "bison",
            "-fsyntax-only",
            "-Wnone",
            "-Wconflicts-sr",
            "-Wconflicts-rr",
            "-Wcounterexamples",
            "-fno-caret",
            grammar.toString());
    command.environment().put("LC_ALL", "C");
    Process bison = command.redirectErrorStream(true).start();
    // The handle's method leaves the output open, so reading it just comes to an end.
    CompletableFuture.delayedExecutor(SECONDS, TimeUnit.SECONDS).execute(bison.toHandle()::destroy);
    boolean hasConflict = false;
    try (BufferedReader output = bison.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        // One example with two derivations is an ambiguity; "First example" starts a mere conflict.
        if (line.startsWith("  Example: ")) {
          return "ambiguous";
        }
        hasConflict |= line.contains("/reduce conflict");
      }
      int status = bison.waitFor();
      if (hasConflict || status > 1) {
        return "unknown";
      }
      return status == 0 ? "unambiguous" : "refused";
    } finally {
      bison.destroy();
    }
  }
}
