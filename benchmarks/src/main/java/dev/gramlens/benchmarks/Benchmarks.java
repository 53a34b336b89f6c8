package dev.gramlens.benchmarks;

import dev.gramlens.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the named benchmarks, or all of them, on the grammars in some files and folders. */
public final class Benchmarks {
  private Benchmarks() {}

  private static Map<String, Benchmark> all() {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("access", new IndexedAccess());
    all.put("ambiguity", new BisonCounterexamples());
    all.put("cold", new ColdStart());
    all.put("deadlines", new Deadlines());
    all.put("grade", new ClassGrading());
    all.put("scaling", new Scaling());
    all.put("trees", new MisplacedRoots());
    all.put("typing", new Typing());
    return all;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Map<String, Benchmark> chosen = all();
    if (arguments.length < 2 || !(arguments[0].equals("all") || chosen.containsKey(arguments[0]))) {
      System.err.println("Usage: benchmarks/run NAME PATH...\n  all: each of the following");
      chosen.forEach(
          (name, benchmark) -> System.err.println("  " + name + ": " + benchmark.description()));
      System.exit(2);
    }
    chosen.keySet().removeIf(name -> !arguments[0].equals("all") && !arguments[0].equals(name));
    List<Path> grammars =
        Stream.of(arguments).skip(1).map(Path::of).flatMap(Benchmarks::grammarsAt).toList();
    for (Benchmark benchmark : chosen.values()) {
      System.out.println("\n" + benchmark.description() + "\n");
      benchmark.run(grammars);
    }
  }

  private static Stream<Path> grammarsAt(Path path) {
    return Files.isDirectory(path)
        ? new Workspace().snapshot().grammarFiles(path).stream()
        : Stream.of(path.toAbsolutePath());
  }
}
