package dev.gramlens.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** One measurement, which prints a Markdown table. */
interface Benchmark {
  /** What is measured, in one line. */
  String description();

  void run(List<Path> grammars) throws IOException, InterruptedException;
}
