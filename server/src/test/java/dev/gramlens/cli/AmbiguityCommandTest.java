package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AmbiguityCommandTest {
  @TempDir Path folder;

  @Test
  void showsBothTreesAndTheOneThatBisonTakes() throws IOException {
    Terminal run = run("ambiguity", "e.y", "%%\ns : e ;\ne : e '-' e | n ;\nn : '1' ;\n");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "e.y:3:5: warning: 'e' is ambiguous",
            "1. 1 - [1 - 1]    (Bison takes this one)",
            "2. [1 - 1] - 1",
            "ambiguous: 1 cause found",
            "harmless: 'n'");
  }

  @Test
  void aProofGivesStatusZero() throws IOException {
    Terminal run = run("ambiguity", "list.gram", "List -> item | item , List\n");
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("unambiguous: no sentence of 'List' has two parse trees");
  }

  @Test
  void aPredicateLeavesTheVerdictOpen() throws IOException {
    Terminal run =
        run("ambiguity", "P.g4", "grammar P; s : ({p()}? 'x' | 'x') EOF ;", "--timeout", "1s");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out())
        .contains(
            "[potential-ambiguity]", "unknown: the only ambiguities found depend on predicates");
  }

  @Test
  void jsonHasTheSentenceTheTreesAndTheirPlaces() throws IOException {
    JsonObject found =
        run("ambiguity", "v.gram", "V -> A | B\nA -> x | y\nB -> x | z\n", "--format", "json")
            .json()
            .getAsJsonArray("ambiguities")
            .get(0)
            .getAsJsonObject();
    assertThat(found.get("rule").getAsString()).isEqualTo("V");
    assertThat(found.getAsJsonObject("sentence").get("text").getAsString()).isEqualTo("x");
    assertThat(found.getAsJsonArray("trees"))
        .extracting(tree -> tree.getAsJsonObject().get("text").getAsString())
        .containsExactly("(V (A 'x'))", "(V (B 'x'))");
    assertThat(found.getAsJsonArray("locations")).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void aBadLimitIsRefused() throws IOException {
    Terminal run = run("ambiguity", "a.gram", "A -> x\n", "--limit", "0");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("the limit must be from 1");
  }

  @Test
  void checkReportsACoveredAlternativeOnlyAsDead() throws IOException {
    assertThat(
            run(
                    "check",
                    "V.g4",
                    "grammar V; s : (word | 'on') EOF ; word : 'on' | 'off' ;",
                    "--hints")
                .out())
        .contains("[dead-alternative]")
        .doesNotContain("ambiguity]");
  }

  @Test
  void checkShowsWhatARuleThatIsNeverTakenIsReadAs() throws IOException {
    assertThat(
            run(
                    "check",
                    "V.g4",
                    "grammar V; s : (word | flag) EOF ; word : 'on' | 'off' ; flag : 'on' ;")
                .out())
        .contains("[dead-alternative]", "1. [word: on]", "2. [flag: on]");
  }

  private Terminal run(String command, String name, String text, String... options)
      throws IOException {
    return Terminal.run(
        Stream.concat(
                Stream.of(command, Files.writeString(folder.resolve(name), text)),
                Stream.of(options))
            .toArray());
  }
}
