package dev.gramlens.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Severity;
import dev.gramlens.testing.TestProject;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Snapshot;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnfinishedChecksTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{}; ''; WARNING",
        "{\"severities\": {\"ambiguity\": \"error\"}}; ''; ERROR",
        "{\"severities\": {\"ambiguity\": \"error\"}}; # gramlens: ignore ambiguity; WARNING",
        "{\"severities\": {\"unreachable-rule\": \"error\"}}; ''; WARNING",
        "{\"reference\": \"b.gram\", \"severities\": {\"reference-mismatch\": \"error\"}}; '';"
            + " ERROR",
        "{\"ignore\": [\"ambiguity\", \"dead-alternative\", \"shadowed-token\", \"ll-conflict\"]};"
            + " ''; INFORMATION"
      })
  void theSettingsSayHowGraveAMissingFindingCanBe(
      String settings, String comment, Severity gravest) {
    TestProject project =
        new TestProject(folder)
            .write("gramlens.json", settings)
            .write("a.gram", comment + "\nS -> S S | a")
            .write("b.gram", "S -> a");
    Snapshot snapshot = project.workspace().snapshot();
    GrammarRef grammar = project.ref("a.gram");
    Diagnoser.quick(snapshot, grammar, Budget.unlimited());
    Diagnosis cutShort = Diagnoser.full(snapshot, grammar, Budget.unlimited().withTimeout(0));
    assertThat(Stream.of(Severity.values()).filter(cutShort::mayLack).findFirst())
        .contains(gravest);
  }
}
