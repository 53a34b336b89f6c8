package dev.gramlens.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.testing.TestProject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceCheckTest {
  private static final String HEAD = "# gramlens: reference old.gram\n";

  @TempDir Path folder;
  private TestProject project;

  @BeforeEach
  void writeReference() {
    project = new TestProject(folder).write("old.gram", "S -> a | T\nT -> t | u\n");
  }

  @Test
  void marksWhatAcceptsTooMuchAndWhatTooLittle() {
    project.open("new.gram", HEAD + "S -> a | b c | T\nT -> t\n");
    assertThat(check("new.gram"))
        .extracting(finding -> finding.location().excerpt(), finding -> finding.details().get(0))
        .containsExactly(tuple("b c", "b c"), tuple("T", "u"));
  }

  @Test
  void aRequirementAllowsOneDirection() {
    project
        .write("gramlens.json", "{'reference': 'old.gram', 'require': 'superset'}")
        .open("new.gram", "S -> a | b | t\n");
    assertThat(check("new.gram"))
        .extracting(Finding::message)
        .containsExactly("the reference old.gram accepts a sentence that this grammar rejects");
    assertThat(check("old.gram")).isEmpty();
    project.open("new.gram", "# gramlens: require subset\nS -> a | b | t\n");
    assertThat(check("new.gram"))
        .extracting(finding -> finding.location().excerpt())
        .containsExactly("b");
  }

  @Test
  void pairsTokensAsTheSettingsSay() {
    project.open("new.gram", HEAD + "S -> first | t | u\n");
    assertThat(check("new.gram")).hasSize(2);

    project.open("gramlens.json", "{\"tokenMap\": {\"first\": \"a\", \"absent\": \"t\"}}");
    assertThat(check("new.gram")).isEmpty();
  }

  @Test
  void followsTheReference() {
    project.open("new.gram", HEAD + "S -> a | b | t | u\n");
    assertThat(check("new.gram")).hasSize(1);
    assertThat(project.summary("new.gram")).containsExactly("warning reference-mismatch b");
    assertThat(project.workspace().dependents(project.uri("old.gram")))
        .containsExactly(project.uri("new.gram"));
    project.open("old.gram", "S -> a | b | t | u\n");
    assertThat(check("new.gram")).isEmpty();
  }

  @Test
  void anUnusableReferenceIsNamed() {
    project.open("new.gram", "# gramlens: reference gone.gram\nS -> a\n");
    assertThat(check("new.gram"))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.code()).isEqualTo(Code.INVALID_SETTING);
              assertThat(finding.message()).contains("not compared", "gone.gram");
            });
    project.open("gone.gram", "S -> ( a\n");
    assertThat(check("new.gram").get(0).message()).contains("1 error to fix first");
  }

  private List<Finding> check(String name) {
    return Diagnoser.full(
            project.workspace().snapshot(), project.ref(name), Budget.ofSteps(20_000_000))
        .findings();
  }
}
