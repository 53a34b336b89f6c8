package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BnfCommandsTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void checkSaysWhichDialectItRead() throws IOException {
    Path file = file("a.ebnf", "s = 'a', 'b';");
    assertThat(Terminal.run("check", file, "--fail-on", "hint").status()).isZero();
    assertThat(Terminal.run("check", file).out()).contains("a.ebnf was read as ISO 14977 EBNF");
    assertThat(
            Terminal.run("check", file, "--notation", "wirth-ebnf", "--format", "json")
                .json()
                .getAsJsonArray("dialects")
                .toString())
        .contains("wirth-ebnf");
  }

  @Test
  void aCounterexampleUsesACharacterThatOnlyOneSideHas() throws IOException {
    JsonObject example =
        Terminal.run(
                "compare",
                file("a.ebnf", "s ::= [a-z] [0-9]"),
                file("b.ebnf", "s ::= ([a-y] [0-9]) | 'z' [0-68-9]"),
                "--format",
                "json")
            .json()
            .getAsJsonObject("counterexample");
    assertThat(example.get("text").getAsString()).isEqualTo("z7");
    assertThat(example.getAsJsonObject("tree").get("text").getAsString()).isEqualTo("(s 'z' '7')");
  }

  @Test
  void charactersAreNotComparedWithTokens() throws IOException {
    Terminal result =
        Terminal.run("compare", file("a.ebnf", "s ::= [a-z]"), file("b.gram", "S -> a"));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("over characters", "over tokens");
  }

  @Test
  void aConflictOfAnExceptionIsReportedOnce() throws IOException {
    Path file = file("a.ebnf", "s ::= ([a-z]* - ([a-z]* 'ab' [a-z]*)) 'c'");
    assertThat(Terminal.run("check", file, "--quick").out())
        .containsOnlyOnce("[ll-conflict]")
        .contains("continue this exception");
  }
}
