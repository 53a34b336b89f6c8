package dev.gramlens.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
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
  public static Opinion on(Path file) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder("bison", "-fsyntax-only", "-fno-caret", file.toString())
            .redirectErrorStream(true);
    command.environment().put("LC_ALL", "C");
    Process bison = command.start();
    String output = new String(bison.getInputStream().readAllBytes(), UTF_8);
    return new Opinion(
        bison.waitFor() == 0,
        USELESS.matcher(output).results().map(match -> match.group(1)).collect(toSet()),
        output);
  }
}
