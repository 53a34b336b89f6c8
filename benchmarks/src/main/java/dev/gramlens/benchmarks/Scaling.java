package dev.gramlens.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Budget;
import dev.gramlens.service.Diagnoser;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Workspace;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Times tier 1, from the text to the findings, on generated grammars of two sizes. */
final class Scaling implements Benchmark {
  private static final int SMALL = 1_000;
  private static final int LARGE = 10 * SMALL;
  private static final int RUNS = 5;

  /** A kind of ANTLR grammar: the rules that it has at each size. */
  private record Shape(String name, IntFunction<String> rules) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape("chain, rules called last", size -> chain(size, "'a' r%d | 'b'")),
          new Shape("chain, rules called first", size -> chain(size, "r%d 'a'")),
          new Shape("chain of conflicts", size -> chain(size, "'a' r%d | 'a' 'b'")),
          new Shape("rule of many alternatives", size -> wide(size, "'k%d' 'a'", " | ")),
          new Shape("rule of many conflicts", size -> wide(size, "'a' 'k%d'", " | ")),
          new Shape("rule of many items", size -> wide(size, "'k%d'", " ")));

  @Override
  public String description() {
    return "Tier 1 at ten times the size, on generated grammars (least CPU time of " + RUNS + ")";
  }

  @Override
  public void run(List<Path> grammars) {
    Table table = new Table("Shape", SMALL + ", ms", LARGE + ", ms", "Ratio");
    for (Shape shape : SHAPES) {
      // The large one comes first, since it warms up the compiler for both.
      double large = millis(shape.rules().apply(LARGE));
      double small = millis(shape.rules().apply(SMALL));
      table.row(shape.name(), small, large, large / small);
    }
  }

  private static String chain(int size, String body) {
    return IntStream.range(0, size)
        .mapToObj(
            index -> "r" + index + " : " + body.replace("%d", Integer.toString(index + 1)) + " ;\n")
        .collect(joining("", "", "r" + size + " : 'z' ;\n"));
  }

  private static String wide(int size, String part, String separator) {
    return IntStream.range(0, size)
        .mapToObj(part::formatted)
        .collect(joining(separator + "\n", "r0 : ", " ;\n"));
  }

  private static double millis(String rules) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    String uri = "untitled:/Scaled.g4";
    long least = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = clock.getCurrentThreadCpuTime();
      Workspace workspace = new Workspace();
      workspace.open(uri, 1, "grammar Scaled;\ns : r0 EOF ;\n" + rules);
      Diagnoser.quick(workspace.snapshot(), GrammarRef.of(uri), Budget.unlimited());
      least = Math.min(least, clock.getCurrentThreadCpuTime() - start);
    }
    return least / 1e6;
  }
}
