package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The program under test: the checkout's launcher, or the one in {@code gramlens.launcher}. */
final class Launcher {
  /** Only a test that is about to fail waits this long; the first start may build the jar. */
  static final long PATIENCE_SECONDS = 120;

  record Outcome(int status, String out, String err) {}

  private Launcher() {}

  static String path() {
    return Path.of(System.getProperty("gramlens.launcher", "../gramlens"))
        .toAbsolutePath()
        .normalize()
        .toString();
  }

  static Outcome run(Path folder, String... arguments) throws IOException, InterruptedException {
    List<String> command = Stream.concat(Stream.of(path()), Stream.of(arguments)).toList();
    return run(new ProcessBuilder(command).directory(folder.toFile()));
  }

  /** Runs any program to its end, with no input. */
  static Outcome run(ProcessBuilder program) throws IOException, InterruptedException {
    Path out = Files.createTempFile("gramlens", ".out");
    Path err = Files.createTempFile("gramlens", ".err");
    Process process = program.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      return new Outcome(exitStatus(process), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  static int exitStatus(Process process) throws InterruptedException {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("the process ends").isTrue();
    return process.exitValue();
  }
}
