package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import dev.gramlens.core.Budget;
import dev.gramlens.service.GenerateRequest;
import dev.gramlens.service.Json;
import dev.gramlens.testing.TestProject;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Workspace;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {
  private static final String BRACKETS = "S -> [ S ] S | ε";

  @TempDir Path folder;

  private Path file(String name, String text) {
    return new TestProject(folder).write(name, text).path(name);
  }

  private Terminal generate(String grammar, Object... options) {
    return Terminal.run(
        Stream.concat(Stream.of("generate", file("g.gram", grammar)), Stream.of(options))
            .toArray());
  }

  @Test
  void listsShortestFirst() {
    assertThat(generate(BRACKETS, "--shortest", "-n", 4))
        .isEqualTo(
            new Terminal(
                0,
                "\n[ ]\n[ [ ] ]\n[ ] [ ]\n",
                "note: The blank line is the empty sentence, ε.\n"));
  }

  @Test
  void aCountOfZeroOnlyCounts() {
    assertThat(generate(BRACKETS, "--length", 20, "-n", 0))
        .isEqualTo(new Terminal(0, "Trees of this length: 16796\n", ""));
  }

  @Test
  void theSeedDecides() {
    assertThat(generate(BRACKETS, "--seed", 1))
        .isEqualTo(generate(BRACKETS, "--seed", 1))
        .isNotEqualTo(generate(BRACKETS, "--seed", 2));
  }

  @Test
  void streamedJsonIsTheResultOfTheRequest() {
    for (int count : List.of(0, 3)) {
      Terminal run =
          generate(
              BRACKETS,
              "--length",
              100,
              "--index",
              "99999999999999999999999",
              "-n",
              count,
              "--format",
              "json");
      GenerateRequest.Parameters params =
          new GenerateRequest.Parameters(
              GrammarRef.of(folder.resolve("g.gram")),
              count,
              100,
              new JsonPrimitive("99999999999999999999999"),
              false,
              false,
              null,
              null);
      GenerateRequest.Result result =
          new GenerateRequest().call(new Workspace().snapshot(), params, Budget.unlimited());
      assertThat(result.sentences()).hasSize(count);
      assertThat(run.out()).isEqualTo(Json.text(result) + "\n");
    }
  }

  @Test
  void aCycleMakesTheCountInfiniteAndSentencesStillCome() {
    Terminal run = generate("S -> S | a b", "--length", 2);
    assertThat(run.out()).isEqualTo("a b\n");
    assertThat(run.err()).contains("Trees of this length: infinitely many");
  }

  @Test
  void saysWhyThereIsNothing() {
    assertThat(generate("S -> a a S | b b", "--length", 3))
        .isEqualTo(
            new Terminal(
                1,
                "",
                "Trees of this length: 0\n"
                    + "note: There is no sentence of 3 tokens; the shortest has 2 tokens.\n"));
    assertThat(generate("S -> a S").err()).contains("'S' has no sentence at all");
    assertThat(generate(BRACKETS, "--length", 500, "--timeout", 0).status()).isEqualTo(3);
  }

  @Test
  void refusesWhatCannotBeMeant() {
    assertThat(generate(BRACKETS, "--length", 4, "--index", 2))
        .isEqualTo(
            new Terminal(2, "", "gramlens: no tree of 4 tokens has this index; the last is 1\n"));
    assertThat(generate(BRACKETS, "--length", 1001).err()).contains("from 0 to 1000");
    assertThat(generate(BRACKETS, "--count=-1").err()).contains("the count must be from 0");
    assertThat(generate(BRACKETS, "--index", "1e3").err()).contains("whole number");
    assertThat(generate(BRACKETS, "--cover", "--length", 2).err()).contains("leave out");
  }

  @Test
  void writesFilesButNeverOverOthers() {
    Path out = folder.resolve("inputs");
    assertThat(generate("S -> a | b c", "--shortest", "--out", out).status()).isZero();
    assertThat(generate("S -> x | y", "--out", out).err()).contains("already holds");
    assertThat(out.resolve("000001.txt")).hasContent("a");
    assertThat(out.resolve("000002.txt")).hasContent("b c");
  }

  @Test
  void stopsQuietlyWhenTheReaderIsGone() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    List<String> endless =
        List.of("generate", file("g.gram", BRACKETS).toString(), "-n", "1000000000");
    assertThat(Cli.run(endless, closed, new PrintWriter(err))).isZero();
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void byDefaultAvoidsPredicatesAndHiddenTokens() {
    Path grammar =
        file(
            "G.g4",
            "grammar G; s : (A | {p()}? B | C)+ EOF ; A : 'a' ; B : 'b' ; C : 'c' -> skip ;");
    assertThat(Terminal.run("generate", grammar).out()).contains("A").doesNotContain("B", "C");
  }

  @Test
  void saysThatOneCharacterStandsForItsClass() {
    Path digit = file("digit.ebnf", "digit ::= [0-9]");
    assertThat(Terminal.run("generate", digit, "--shortest").err())
        .contains("stands for [0-9]")
        .doesNotContain("no more sentences.");
    assertThat(Terminal.run("generate", digit, "--length=1", "--count=0").out())
        .contains("stands for [0-9]");
  }
}
