package dev.gramlens.service;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gramlens.core.Budget;
import dev.gramlens.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreeRequestsTest {
  @TempDir Path folder;

  @Test
  void aCounterexampleHasBothTrees() {
    CounterexampleJson example =
        requireNonNull(compare("a.g", "s : 'i'^ 'i' ;", "s : 'i' 'i'^ ;").counterexample());
    CounterexampleJson.SyntaxTrees trees = requireNonNull(example.syntaxTrees());
    assertThat(example.acceptedBy()).isEqualTo("both");
    assertThat(example.shortest()).isTrue();
    assertThat(requireNonNull(trees.grammar()).text()).isEqualTo("'i'@1('i'@2)");
    assertThat(requireNonNull(trees.reference()).text()).isEqualTo("'i'@2('i'@1)");
  }

  @Test
  void aSentenceThatOneParserLosesIsADifference() {
    assertThat(
            requireNonNull(compare("a.g", "s : 'i'* 'i' ;", "s : 'i'+ ;").counterexample())
                .acceptedBy())
        .isEqualTo("reference");
  }

  @Test
  void lexersThatDifferLeaveNoProof() {
    assertThat(compare("a.g", "s : A^ A ; A : 'a' | 'b' ;", "s : A^ A ; A : 'a' | 'c' ;").verdict())
        .isNotEqualTo("equivalent");
  }

  @Test
  void refusesWhatHasNoKnownTrees() {
    assertThatThrownBy(() -> compare("a.gram", "s -> i", "s : 'i' ;"))
        .hasMessageContaining("only .g files");
    assertThatThrownBy(() -> compare("a.g", "s : s 'i' | 'i' ;", "s : 'i' ;"))
        .hasMessageContaining("left");
  }

  @Test
  void parseGivesTheSyntaxTree() {
    TestProject project = new TestProject(folder).write("a.g", "s^ : 'a' '+'^ 'b' ';'! ;");
    ParseRequest.Result result =
        new ParseRequest()
            .run(
                project.workspace().snapshot(),
                new ParseRequest.Parameters(project.ref("a.g"), "a + b ;", null, false, null, null),
                Budget.unlimited());
    assertThat(requireNonNull(result.syntaxTree()).text()).isEqualTo("s('+'@2('a'@1, 'b'@3))");
  }

  private CompareRequest.Result compare(String file, String grammar, String reference) {
    TestProject project =
        new TestProject(folder).write(file, grammar).write("reference.g", reference);
    return new CompareRequest()
        .run(
            project.workspace().snapshot(),
            new CompareRequest.Parameters(
                project.ref(file),
                project.ref("reference.g"),
                "ast",
                null,
                null,
                false,
                null,
                null),
            Budget.ofSteps(5_000_000));
  }
}
