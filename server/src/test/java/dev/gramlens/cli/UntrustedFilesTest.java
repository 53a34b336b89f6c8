package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.service.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the files of a stranger's repository cannot do. The timeout only catches a hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UntrustedFilesTest {
  private static final String STEERING = "[\\x00-\\x09\\x0B\\x0C\\x0E-\\x1F\\x7F-\\x9F]";

  @TempDir Path folder;

  @Test
  void aPipeIsNeverOpenedOnAFilesSay() throws Exception {
    for (String name :
        List.of("pipe.gram", "Words.g4", "Words.tokens", "Part.g4", "gramlens.json")) {
      pipe(name);
    }
    assertThat(check(write("a.gram", "// gramlens: reference pipe.gram\nS -> a")))
        .contains("a pipe or a device");
    assertThat(
            check(
                write(
                    "P.g4",
                    "parser grammar P; options { tokenVocab = Words; } import Part; s : A EOF ;")))
        .contains("missing-import");
    assertThat(
            check(
                Files.createSymbolicLink(folder.resolve("link.gram"), folder.resolve("pipe.gram"))))
        .contains("a pipe or a device");
    assertThat(check(folder)).contains("missing-import");
  }

  @Test
  void aPipeThatTheUserNamesIsRead() throws Exception {
    Path pipe = pipe("pipe.gram");
    Path same = write("same.gram", "S -> a");
    Process writer = new ProcessBuilder("cp", same.toString(), pipe.toString()).start();
    try {
      assertThat(Terminal.run("compare", same, pipe, "--timeout", 100_000).out())
          .contains("equivalent");
    } finally {
      writer.destroyForcibly();
    }
  }

  @Test
  void loopsOfLinksEnd() throws IOException {
    Files.createSymbolicLink(folder.resolve("again"), folder);
    Files.createSymbolicLink(folder.resolve("loop.gram"), folder.resolve("loop.gram"));
    write("gramlens.json", "{\"reference\": \"loop.gram\", \"importPaths\": \"loop.gram\"}");
    write("G.g4", "grammar G; s : 'a' EOF ;");
    assertThat(check(folder)).containsOnlyOnce("not compared with its reference");
  }

  @Test
  void noPatternIsCostly() throws IOException {
    write(
        "gramlens.json",
        Json.text(
            Map.of(
                "exclude",
                List.of("*a".repeat(40) + "b", "{a,a}".repeat(100) + "b", "a".repeat(1001)))));
    write("a".repeat(150) + ".gram", "S -> a\nSpare -> b");
    assertThat(check(folder)).contains("unreachable-rule", "at most 1000 characters");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"check", "table", "ambiguity", "generate", "parse --text x", "repair --text x"})
  void nothingSteersTheTerminal(String command) throws IOException {
    Path grammar =
        write(
            "\033[2J.g4",
            "grammar G; s : (t | u) '\\u001B[2J' EOF ; t : '\\u009B2J' ; u : '\\u009B2J' ;");
    write("gramlens.json", "{\"\\u001b[2J\": 1}");
    for (String format : List.of("text", "json")) {
      Terminal run =
          Terminal.run(
              Stream.concat(Stream.of(command.split(" ")), Stream.of(grammar, "--format", format))
                  .toArray());
      assertThat(run.out()).isNotEmpty();
      assertThat(run.out() + run.err()).doesNotContainPattern(STEERING);
    }
  }

  @Test
  void actionsAreNotRunAndNothingIsWritten() throws IOException {
    String action = "{ new java.io.File(\"" + folder.resolve("ran") + "\").mkdir() }";
    Path grammar = write("G.g4", "grammar G; s : " + action + "? A EOF ; A : 'a' " + action + " ;");
    assertThat(Terminal.run("parse", grammar, "--text", "a").out()).contains("accepted");
    check(folder);
    assertThat(folder.toFile().list()).containsExactly("G.g4");
  }

  private static String check(Path path) {
    Terminal run = Terminal.run("check", path, "--timeout", 100_000);
    return run.out() + run.err();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path pipe(String name) throws Exception {
    Path pipe = folder.resolve(name);
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    return pipe;
  }
}
