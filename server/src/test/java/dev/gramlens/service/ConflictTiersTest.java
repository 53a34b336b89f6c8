package dev.gramlens.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.testing.TestProject;
import dev.gramlens.workspace.TextChange;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConflictTiersTest {
  @TempDir Path folder;

  private static List<Finding> conflicts(List<Finding> findings) {
    return findings.stream().filter(finding -> finding.code() == Code.LL_CONFLICT).toList();
  }

  private static List<Finding> full(TestProject project, String name) {
    return conflicts(
        Diagnoser.full(project.workspace().snapshot(), project.ref(name), Budget.unlimited())
            .findings());
  }

  @Test
  void detailsStayWhileTheConflictDoesAndNoLonger() {
    TestProject project = new TestProject(folder).open("g.gram", "S -> a b | A\nA -> a c");
    assertThat(conflicts(project.findings("g.gram")))
        .singleElement()
        .matches(finding -> finding.details().isEmpty());
    assertThat(full(project, "g.gram"))
        .singleElement()
        .matches(finding -> finding.details().size() == 2);
    project
        .workspace()
        .change(project.uri("g.gram"), 2, List.of(TextChange.whole("S -> a b | A\nA -> a d")));
    assertThat(conflicts(project.findings("g.gram")))
        .singleElement()
        .matches(finding -> finding.details().size() == 2);
    project
        .workspace()
        .change(project.uri("g.gram"), 3, List.of(TextChange.whole("S -> a b | A\nA -> d")));
    assertThat(conflicts(project.findings("g.gram"))).isEmpty();
  }

  @Test
  void theOptionOfAPredictiveGrammarSetsK() {
    TestProject project =
        new TestProject(folder)
            .open("g.g", "grammar g;\noptions { k = 2; }\ns : (A B | A C) (A B C | A B D) ;");
    assertThat(conflicts(project.findings("g.g"))).isEmpty();
    assertThat(full(project, "g.g"))
        .singleElement()
        .matches(
            finding ->
                finding.message().contains("not LL(2)")
                    && finding.location().excerpt().equals("A B D"));
  }
}
