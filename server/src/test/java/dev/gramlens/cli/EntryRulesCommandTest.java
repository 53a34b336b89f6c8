package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gramlens.testing.TestProject;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntryRulesCommandTest {
  private static final String SCRIPT = "script : 'a'+ EOF ;";
  private static final String EXPR = "expr : 'b' 'c' EOF ;";
  private static final String LONGER_EXPR = "expr : 'b' 'c' 'c' EOF ;";

  @TempDir Path folder;

  @Test
  void aVerdictOnTheStartRulesNamesTheOtherEntries() {
    Terminal run = compare(SCRIPT + LONGER_EXPR, SCRIPT + EXPR, "--format=json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("assumptions").toString())
        .contains("not the entry rule 'expr'", "--all-entries");
  }

  @Test
  void crossedStartRulesAreNamed() {
    assertThat(compare(EXPR + SCRIPT, SCRIPT + EXPR).out())
        .contains("starts from 'expr' and the reference from 'script'");
    assertThat(compare(EXPR + SCRIPT, SCRIPT + EXPR, "--all-entries").status()).isZero();
  }

  @Test
  void oneEntryOrAChosenOneNeedsNoNote() {
    assertThat(compare(SCRIPT + EXPR, SCRIPT + EXPR, "--start=expr").out()).doesNotContain("note:");
    Terminal renamed = compare(SCRIPT, "program : 'a'+ EOF ;", "--all-entries");
    assertThat(renamed.out()).startsWith("equivalent: ").doesNotContain("note:", "entry");
    assertThat(renamed.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--explain", "--all"})
  void everyEntryIsComparedOnRequest(String option) {
    Terminal run = compare(SCRIPT + LONGER_EXPR, SCRIPT + EXPR, "--all-entries", option);
    assertThat(run.out())
        .containsSubsequence("From 'script'", "equivalent: ", "From 'expr'", "'b' 'c'")
        .endsWith("different: 1 of 2 entry rules\n");
    assertThat(run.status()).isOne();
  }

  @Test
  void anEntryThatIsGoneIsADifferenceWithoutAWitness() {
    JsonObject result = compare(SCRIPT, SCRIPT + EXPR, "--all-entries", "--format=json").json();
    assertThat(result.get("verdict").getAsString()).isEqualTo("different");
    assertThat(result.getAsJsonArray("entries").get(1))
        .isEqualTo(
            JsonParser.parseString(
                "{rule: expr, verdict: different, onlyIn: reference, comparison: null}"));
  }

  @ParameterizedTest
  @CsvSource({"equal, 1, 1", "subset, 0, 1", "superset, 1, 0"})
  void theRequirementSaysWhichSideMayHaveMoreEntries(String relation, int whenGone, int whenNew) {
    String require = "--require=" + relation;
    assertThat(compare(SCRIPT, SCRIPT + EXPR, "--all-entries", require).status())
        .isEqualTo(whenGone);
    assertThat(compare(SCRIPT + EXPR, SCRIPT, "--all-entries", require).status())
        .isEqualTo(whenNew);
  }

  @ParameterizedTest
  @CsvSource({"--timeout=0, 3", "--start=expr, 2"})
  void noTimeIsUnknownAndAStartRuleIsRefused(String option, int status) {
    assertThat(compare(SCRIPT + EXPR, SCRIPT + EXPR, "--all-entries", option).status())
        .isEqualTo(status);
  }

  private Terminal compare(String rules, String referenceRules, String... options) {
    TestProject project =
        new TestProject(folder)
            .write("New.g4", "grammar New; " + rules)
            .write("Old.g4", "grammar Old; " + referenceRules);
    return Terminal.run(
        Stream.concat(
                Stream.of("compare", project.path("New.g4"), project.path("Old.g4")),
                Stream.of(options))
            .toArray());
  }
}
