package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The outside programs that tests drive. */
final class Tools {
  private Tools() {}

  static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** Leaves a test out and says why, or fails it where all tools are required. */
  static void require(boolean present, String editor, String lack) {
    if (!present) {
      assertThat(System.getenv("GRAMLENS_REQUIRE_TOOLS")).withFailMessage(lack).isNull();
      String reason = "The test in " + editor + " is left out, because " + lack + ".";
      System.err.println(reason);
      Assumptions.abort(reason);
    }
  }

  static void requireProgram(String program, String editor) {
    require(isInstalled(program), editor, "'" + program + "' is not installed");
  }
}
