package dev.gramlens.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Measures a server while ANTLR grammars are edited in it. */
final class Typing implements Benchmark {
  private static final int WARM_UP_EDITS = 40;
  private static final int SAMPLES = 100;
  private static final int MOST_EDITS = 10_000;

  /** How long the edits that test the heap may go on. */
  private static final int EDITING_SECONDS = Integer.getInteger("gramlens.editingSeconds", 8);

  /** Longer than the quiet spell after which tier 2 starts. */
  private static final int QUIET_MILLIS = 600;

  private static final int IDLE_MILLIS = 1000;

  /** Tier 2 has ended after this many spells of {@link #IDLE_MILLIS}. */
  private static final int MOST_BUSY_SPELLS = 15;

  @Override
  public String description() {
    return "Editing in a 512 MB heap: diagnostics beside ANTLR's warm analysis, and requests once"
        + " tier 2 has begun (95th percentiles)";
  }

  @Override
  public void run(List<Path> grammars) throws IOException, InterruptedException {
    Table table =
        new Table(
            "Grammar",
            "Edit, ms",
            "ANTLR, ms",
            "Ratio",
            "Hover, ms",
            "Definition, ms",
            "Heap, MB",
            "Further edits",
            "Heap then, MB",
            "Idle CPU, ms/s");
    for (Path grammar : grammars) {
      if (grammar.toString().endsWith(".g4")
          && !new Workspace().snapshot().model(GrammarRef.of(grammar)).grammar().rules().isEmpty()
          && !isLexer(grammar)) {
        measure(grammar, table);
      }
    }
  }

  private static boolean isLexer(Path grammar) throws IOException {
    return new String(Files.readAllBytes(grammar), UTF_8)
        .lines()
        .anyMatch(line -> line.startsWith("lexer grammar"));
  }

  private static void measure(Path grammar, Table table) throws IOException, InterruptedException {
    try (AntlrTool antlr = new AntlrTool(grammar);
        ServerProcess server = new ServerProcess()) {
      double theirs = antlr.warmMillis();
      Typist typist = new Typist(server, grammar);
      List<Double> edits = new ArrayList<>();
      for (int edit = 0; edit < WARM_UP_EDITS + SAMPLES; edit++) {
        edits.add(typist.edit());
      }
      double ours = Stopwatch.quantile(edits.subList(WARM_UP_EDITS, edits.size()), 0.95);
      Thread.sleep(QUIET_MILLIS);
      double hover = requestMillis(typist, "textDocument/hover");
      double definition = requestMillis(typist, "textDocument/definition");
      double idle = idleCpu(server);
      double heap = server.heapMegabytes();
      int further = keepEditing(typist);
      idleCpu(server);
      table.row(
          grammar.getFileName(),
          ours,
          theirs,
          ours / theirs,
          hover,
          definition,
          heap,
          further,
          server.heapMegabytes(),
          idle);
    }
  }

  private static double requestMillis(Typist typist, String method) throws IOException {
    List<Double> times = new ArrayList<>();
    for (int request = 0; request < SAMPLES; request++) {
      times.add(typist.ask(method));
    }
    return Stopwatch.quantile(times, 0.95);
  }

  /** Gives the number of edits. It is even, so the text ends as it began. */
  private static int keepEditing(Typist typist) throws IOException {
    Stopwatch stopwatch = new Stopwatch();
    int edits = 0;
    for (; edits < MOST_EDITS && stopwatch.millis() < EDITING_SECONDS * 1000.0; edits += 2) {
      typist.edit();
      typist.edit();
    }
    return edits;
  }

  /** Waits for a spell in which the server uses no CPU, and gives the least that any spell used. */
  private static double idleCpu(ServerProcess server) throws InterruptedException {
    double least = Double.MAX_VALUE;
    for (int spell = 0; spell < MOST_BUSY_SPELLS && least > 0; spell++) {
      double before = server.cpuMillis();
      Thread.sleep(IDLE_MILLIS);
      least = Math.min(least, server.cpuMillis() - before);
    }
    return least;
  }
}
