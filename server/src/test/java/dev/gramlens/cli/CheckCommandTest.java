package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.gramlens.core.Severity;
import dev.gramlens.service.Diagnosis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String BROKEN = "grammar Broken; s : lost EOF ;";
  private static final String UNTIDY = "S -> a\nUnused -> b\n";

  @TempDir Path folder;

  @Test
  void failsOnlyAtOrAboveTheGivenSeverity() throws IOException {
    Path untidy = write("untidy.gram", UNTIDY);
    assertThat(Terminal.run("check", untidy).status()).isZero();
    assertThat(Terminal.run("check", untidy, "--fail-on", "warning").status()).isOne();
    assertThat(Terminal.run("check", write("Broken.g4", BROKEN)).status()).isOne();
  }

  @Test
  void searchesFoldersAndChecksEachFileOnce() throws IOException {
    write("deep/untidy.gram", UNTIDY);
    write("notes.txt", "no grammar");
    assertThat(Terminal.run("check", folder, write("Broken.g4", BROKEN)).out())
        .containsSubsequence("Broken.g4:1:21: error: ", "untidy.gram:2:1: warning: ")
        .endsWith("Checked 2 files: 1 error, 1 warning.\n");
  }

  @Test
  void anErrorInALexerCountsOnce() throws IOException {
    write("Words.g4", "lexer grammar Words; A : ('a' ;");
    Path parser = write("P.g4", "parser grammar P; options { tokenVocab = Words; } s : A EOF ;");
    assertThat(Terminal.run("check", folder).out())
        .contains("Words.g4:1:")
        .endsWith("Checked 2 files: 1 error.\n");
    assertThat(Terminal.run("check", parser).out()).endsWith("Checked 1 file: 1 error.\n");
  }

  @Test
  void hintsAreCountedButShownOnlyOnRequest() throws IOException {
    Path file = write("Spare.g4", "grammar Spare; s : A EOF ; A : 'a' ; B : 'b' ;");
    assertThat(Terminal.run("check", file).out())
        .isEqualTo("Checked 1 file: 1 hint (--hints shows hints).\n");
    for (String option : List.of("--hints", "--fail-on=hint", "--format=json")) {
      assertThat(Terminal.run("check", file, option).out()).contains("unused-token");
    }
  }

  @Test
  void anUnreadableFileDoesNotStopTheOthers() throws IOException {
    Terminal run = Terminal.run("check", folder.resolve("Gone.g4"), write("untidy.gram", UNTIDY));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Gone.g4").hasLineCount(1);
    assertThat(run.out()).contains("[unreachable-rule]");
  }

  @Test
  void aFolderWithoutGrammarsIsNoSuccess() {
    assertThat(Terminal.run("check", folder).status()).isEqualTo(2);
  }

  @Test
  void takesTheStartRuleAndTheNotation() throws IOException {
    assertThat(
            Terminal.run(
                    "check",
                    write("rules.txt", UNTIDY),
                    "--notation",
                    "textbook",
                    "--start",
                    "Unused")
                .out())
        .contains("rules.txt:1:1: warning: ");
  }

  @Test
  void quickLeavesOutTheSlowChecks() throws IOException {
    Path file = write("sum.gram", "E -> E plus E | n");
    assertThat(Terminal.run("check", file).out()).contains("ambiguity]");
    assertThat(Terminal.run("check", file, "--quick").out()).doesNotContain("ambiguity]");
  }

  @Test
  void withoutTimeTheAnswerIsUnknown() throws IOException {
    Terminal run = Terminal.run("check", write("fine.gram", "S -> a"), "--timeout", "0");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("Time ran out");
  }

  @Test
  void coloursOnlyWhenAskedAndNeverPassesEscapesOn() throws IOException {
    Path file = write("odd\033[2J.gram", UNTIDY);
    assertThat(Terminal.run("check", file, "--color=never").out()).doesNotContain("\033");
    assertThat(Terminal.run("check", file, "--color=always").out())
        .contains("\033[1;33mwarning")
        .doesNotContain("\033[2J");
  }

  @Test
  void sarifCountsFromOneAndKeepsBracketsText() throws IOException {
    Path file = write("link.gram", "S -> '[a](b){0}' x | '[a](b){0}' y");
    JsonObject run =
        Terminal.run("check", file, "--format", "sarif")
            .json()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject();
    JsonObject result = run.getAsJsonArray("results").get(0).getAsJsonObject();
    assertThat(result.get("ruleId").getAsString()).isEqualTo("ll-conflict");
    assertThat(result.getAsJsonObject("message").get("text").getAsString())
        .contains("\\[a\\](b){{0}}");
    assertThat(result.get("locations").toString())
        .contains("link.gram", "\"startLine\":1,\"startColumn\":22");
  }

  @Test
  void strictSettingsFailWhereASettingIsNotInForce() throws IOException {
    Path file = write("fine.gram", "S -> a");
    for (String settings : List.of("{\"k\": 1,}", "{\"reference\": \"gone.gram\"}")) {
      write("gramlens.json", settings);
      assertThat(Terminal.run("check", file).status()).isZero();
      Terminal strict = Terminal.run("check", file, "--strict-settings");
      assertThat(strict.out()).containsSubsequence("error: ", "[invalid-setting]");
      assertThat(strict.status()).isOne();
    }
  }

  @Test
  void anUnfinishedCheckCountsIfItCouldHaveFailedTheRun() {
    CheckReport report = new CheckReport();
    report.add("a.gram", new Diagnosis(List.of(), List.of("ambiguity"), Set.of(Severity.WARNING)));
    assertThat(report.status(Severity.ERROR)).isEqualTo(ExitStatus.HOLDS);
    assertThat(report.status(Severity.WARNING)).isEqualTo(ExitStatus.UNKNOWN);
  }

  @Test
  void aNamedFileIsCheckedWhateverItLooksLike() throws IOException {
    assertThat(Terminal.run("check", write("setup.cfg", "[metadata]")).status()).isOne();
    assertThat(Terminal.run("check", write("rules.txt", UNTIDY)).err()).contains("--notation");
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
