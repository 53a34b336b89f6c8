package dev.gramlens.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times whole processes: the first tier of checks beside the notation's own tool, and the server's
 * start.
 */
final class ColdStart implements Benchmark {
  private static final int RUNS = 3;

  @Override
  public String description() {
    return "A cold check --quick beside ANTLR's tool or Bison, and the reply to initialize (medians"
        + " of "
        + RUNS
        + ")";
  }

  @Override
  public void run(List<Path> grammars) throws IOException, InterruptedException {
    Table table = new Table("Grammar", "gramlens, ms", "Tool", "ms", "Ratio");
    for (Path grammar : grammars) {
      String name = grammar.toString();
      if (name.endsWith(".g4")) {
        try (AntlrTool antlr = new AntlrTool(grammar)) {
          compare(table, grammar, "ANTLR", antlr.command());
        }
      } else if (name.endsWith(".y") || name.endsWith(".yy")) {
        compare(table, grammar, "Bison", List.of("bison", "-fsyntax-only", name));
      }
    }
    System.out.println();
    new Table("Request", "ms from the launch").row("initialize", initializeMillis());
  }

  private static void compare(Table table, Path grammar, String tool, List<String> command)
      throws IOException, InterruptedException {
    double ours = millis(Processes.gramlens("check", "--quick", grammar.toString()));
    double theirs = millis(command);
    table.row(grammar.getFileName(), ours, tool, theirs, ours / theirs);
  }

  private static double millis(List<String> command) throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    int status = 0;
    for (int run = 0; run < RUNS; run++) {
      Stopwatch stopwatch = new Stopwatch();
      status = Processes.run(command);
      times.add(stopwatch.millis());
    }
    if (status != 0) {
      System.err.println(
          command.get(0)
              + " ended with status "
              + status
              + " on "
              + command.get(command.size() - 1));
    }
    return Stopwatch.quantile(times, 0.5);
  }

  private static double initializeMillis() throws IOException {
    List<Double> times = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      Stopwatch stopwatch = new Stopwatch();
      ServerProcess server = new ServerProcess();
      times.add(stopwatch.millis());
      server.close();
    }
    return Stopwatch.quantile(times, 0.5);
  }
}
