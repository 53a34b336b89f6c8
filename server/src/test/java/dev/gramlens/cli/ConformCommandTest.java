package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConformCommandTest {
  private static final String LAYERED = "Sum -> Sum plus Atom | Atom\nAtom -> n | [ Sum ]\n";
  private static final String FLAT = "Expr -> Expr plus Expr | n | [ Expr ]\n";

  @TempDir Path folder;

  @Test
  void showsBothDefinitionsOfEachPair() throws IOException {
    Terminal run = conform("L -> L sep x | x", "M -> x sep M | x");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("holds: L refines M (inferred)\n    L = ")
        .contains("\n    M = ", "equivalent: ");
  }

  @Test
  void reportsWhichPairsWereGiven() throws IOException {
    Terminal run =
        conform(
            "S -> go Sum\n" + LAYERED,
            "T -> go Expr\n" + FLAT,
            "--map",
            "Sum=Expr",
            "--format",
            "json");
    assertThat(run.json().get("mapping").toString()).isEqualTo("{\"S\":\"T\",\"Sum\":\"Expr\"}");
    assertThat(run.json().getAsJsonArray("obligations").asList())
        .extracting(each -> each.getAsJsonObject().get("given").getAsBoolean())
        .containsExactly(false, true);
  }

  @Test
  void takesTheMappingFromSettings() throws IOException {
    Files.writeString(
        folder.resolve("gramlens.json"), "{\"mapping\": {\"Sum\": \"Expr\", \"Gone\": \"Expr\"}}");
    assertThat(conform("S -> go Sum\n" + LAYERED, "T -> go Expr\n" + FLAT).out())
        .contains("holds: Sum refines Expr (given)");
  }

  @Test
  void aFailedObligationShowsAFormAndLeadsToASentence() throws IOException {
    Terminal run = conform(LAYERED + "Atom -> [ ]", FLAT);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("fails: Sum refines Expr", "new.gram has the form '[' ']'", "different: ");
  }

  @Test
  void aWrongMappingIsNoDifference() throws IOException {
    Terminal run = conform(LAYERED, FLAT, "--map", "Atom=Expr");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("fails: Atom refines Expr (given)", "another argument");
  }

  @Test
  void namesAnAuxiliaryThatCannotBeEliminated() throws IOException {
    Terminal run = conform("S -> go Sum\n" + LAYERED, "T -> go Expr\n" + FLAT, "--mapped-only");
    assertThat(run.out())
        .contains(
            "fails: S refines T",
            "cannot be eliminated; make it core with --map Sum=RULE",
            "--map RULE=Expr");
  }

  @Test
  void refusesRulesThatTakeNoPart() throws IOException {
    assertThat(conform(LAYERED, FLAT, "--map", "Sum=Exrp").err())
        .contains("the reference has no such rule; did you mean 'Expr'?");
    assertThat(conform(LAYERED + "Spare -> n", FLAT, "--map", "Spare=Expr").err())
        .contains("no sentence of the refinement uses");
  }

  @Test
  void doesNotAnswerForLanguagesWhenAskedAboutTrees() throws IOException {
    Terminal run = conform(LAYERED, FLAT, "--mode", "ast");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("works only in the mode 'language'");
  }

  private Terminal conform(String refinement, String reference, String... options)
      throws IOException {
    Stream<Object> files =
        Stream.of(
            "conform",
            Files.writeString(folder.resolve("new.gram"), refinement),
            Files.writeString(folder.resolve("old.gram"), reference));
    return Terminal.run(Stream.concat(files, Stream.of(options)).toArray());
  }
}
