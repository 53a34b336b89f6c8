package dev.gramlens.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** The installed Bison, as an oracle. */
public final class RealBison {
  private static final Pattern USELESS =
      Pattern.compile("nonterminal useless in grammar: ([^\\s$@]+) ");

  private RealBison() {}

  /** Whether Bison accepts a file, and the rules that it calls useless in the grammar. */
  public record Opinion(boolean accepted, Set<String> useless, String output) {}

  /** Leaves the test out if something is missing, or fails it where all tools are required. */
  public static void require(boolean present, String what) {
    if (!present) {
      assertThat(System.getenv("GRAMLENS_REQUIRE_TOOLS"))
          .withFailMessage("%s is missing", what)
          .isNull();
      System.err.println("A test against Bison is left out, because " + what + " is missing.");
      Assumptions.abort(what + " is missing");
    }
  }

  public static void requireProgram() {
    require(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> new File(folder, "bison").canExecute()),
        "the program 'bison'");
  }

  /** Only checks the file: no parser is written. */
  public static Opinion on(Path file, String... options) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of("bison", "-fsyntax-only", "-fno-caret"));
    words.addAll(List.of(options));
    words.add(file.toString());
    return run(words);
  }

  /** The description of the parser's states, with every reduction listed under its tokens. */
  public static String states(Path acceptedFile) throws IOException, InterruptedException {
    Path parser = acceptedFile.resolveSibling("parser.c");
    run(
        List.of(
            "bison",
            "-Dlr.default-reduction=accepting",
            "--report=state",
            "-o",
            parser.toString(),
            acceptedFile.toString()));
    return Files.readString(parser.resolveSibling("parser.output"));
  }

  private static Opinion run(List<String> words) throws IOException, InterruptedException {
    ProcessBuilder command = new ProcessBuilder(words).redirectErrorStream(true);
    command.environment().put("LC_ALL", "C");
    Process bison = command.start();
    String output = new String(bison.getInputStream().readAllBytes(), UTF_8);
    return new Opinion(
        bison.waitFor() == 0,
        USELESS.matcher(output).results().map(match -> match.group(1)).collect(toSet()),
        output);
  }
}
