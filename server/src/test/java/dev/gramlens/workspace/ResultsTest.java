package dev.gramlens.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.testing.TestProject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  private static final String NAME = "analysis";
  private TestProject project;
  private Results results;

  @BeforeEach
  void findSomethingInEachRule(@TempDir Path folder) {
    project = new TestProject(folder);
    results = project.workspace().snapshot().results();
    Model model = version("s : a b;\na : 'x' 'y';\nb : 'z';");
    results.store(List.of(model), NAME, inEachRule(model), true);
  }

  private Model version(String rules) {
    return project.open("T.g4", "grammar T;\n" + rules).model("T.g4");
  }

  private static List<Finding> inEachRule(Model model) {
    return model.grammar().rules().stream()
        .map(
            rule ->
                new Finding(
                    Code.AMBIGUITY, Severity.WARNING, rule.locate(rule.body()), rule.name()))
        .toList();
  }

  @Test
  void commentsAndLayoutBetweenRulesRepeatNoAnalysis() {
    Model model = version("// one\ns : a b;\n\n\na : 'x' 'y'; /* two */ b : 'z';");
    assertThat(results.reusable(List.of(model), NAME)).contains(inEachRule(model));
  }

  @Test
  void findingsStayOnUntouchedRulesWhereverTheyMove() {
    Model model = version("b : 'z';\ns : a b;\na : 'x' 'w' 'y';");
    assertThat(results.reusable(List.of(model), NAME)).isEmpty();
    assertThat(results.carriedOver(List.of(model), NAME))
        .containsExactlyInAnyOrderElementsOf(inEachRule(model).subList(0, 2));
  }

  @Test
  void anotherStartRuleIsAnotherGrammar() {
    assertThat(
            results.reusable(
                List.of(version("// gramlens: start b\ns : a b;\na : 'x' 'y';\nb : 'z';")), NAME))
        .isEmpty();
  }

  @Test
  void whatADeadlineCutShortIsNotReused() {
    Model model = project.model("T.g4");
    results.store(List.of(model), NAME, List.of(), false);
    assertThat(results.reusable(List.of(model), NAME)).isEmpty();
  }
}
