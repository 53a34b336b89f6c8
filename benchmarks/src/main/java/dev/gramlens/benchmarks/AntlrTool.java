package dev.gramlens.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.Tool;

/** ANTLR's tool on one grammar. It writes only to a temporary folder, which closing removes. */
final class AntlrTool implements AutoCloseable {
  private static final Pattern VOCABULARY = Pattern.compile("tokenVocab\\s*=\\s*'?(\\w+)");
  private static final int WARM_RUNS = 4;

  private final Path grammar;
  private final Path folder = Files.createTempDirectory("gramlens-antlr");

  /** Generates the lexer that the grammar names, so that this is no part of a measurement. */
  AntlrTool(Path grammar) throws IOException, InterruptedException {
    this.grammar = grammar;
    Matcher vocabulary = VOCABULARY.matcher(new String(Files.readAllBytes(grammar), UTF_8));
    if (vocabulary.find()) {
      Processes.run(command(grammar.resolveSibling(vocabulary.group(1) + ".g4")));
    }
  }

  List<String> command() {
    return command(grammar);
  }

  private List<String> command(Path file) {
    return List.of(
        Processes.jdk("java"),
        "-cp",
        System.getProperty("java.class.path"),
        Tool.class.getName(),
        "-Xexact-output-dir",
        "-o",
        folder.toString(),
        "-lib",
        folder.toString(),
        file.toString());
  }

  /**
   * The least time in which it reads and analyses the grammar in this process, without generating
   * code.
   */
  double warmMillis() {
    double least = Double.MAX_VALUE;
    for (int run = 0; run < WARM_RUNS; run++) {
      Tool tool = new Tool(new String[] {"-lib", folder.toString()});
      // Without any listener, the tool prints its warnings.
      tool.addListener(
          new org.antlr.v4.tool.DefaultToolListener(tool) {
            @Override
            public void warning(org.antlr.v4.tool.ANTLRMessage message) {}
          });
      Stopwatch stopwatch = new Stopwatch();
      tool.loadGrammar(grammar.toString());
      least = Math.min(least, stopwatch.millis());
    }
    return least;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
