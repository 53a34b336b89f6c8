package dev.gramlens.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Starts the programs that are measured as processes. */
final class Processes {
  private Processes() {}

  static List<String> gramlens(String... arguments) {
    return Stream.concat(
            Stream.of(System.getProperty("gramlens.launcher", "./gramlens")), Stream.of(arguments))
        .toList();
  }

  /** The path of a program of the JDK that runs this one. */
  static String jdk(String program) {
    return Path.of(System.getProperty("java.home"), "bin", program).toString();
  }

  /** Runs a command to its end, without its output, and gives its exit status. */
  static int run(List<String> command) throws IOException, InterruptedException {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }
}
