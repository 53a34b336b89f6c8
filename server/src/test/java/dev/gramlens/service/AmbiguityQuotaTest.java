package dev.gramlens.service;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Workspace;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AmbiguityQuotaTest {
  private static final int CAUSES = 13;

  @Test
  void causesPastTheTenthAreHints() {
    List<Finding> found = ambiguities(0);

    assertThat(found).filteredOn(finding -> finding.severity() == Severity.WARNING).hasSize(10);
    assertThat(found)
        .filteredOn(finding -> finding.severity() == Severity.HINT)
        .hasSize(CAUSES - 10);
    assertThat(found)
        .flatExtracting(Finding::details)
        .filteredOn(line -> line.startsWith("Further ambiguities"))
        .hasSize(1);
  }

  @Test
  void anIgnoredCauseMakesRoomForAnother() {
    assertThat(ambiguities(5))
        .hasSize(CAUSES - 5)
        .allMatch(finding -> finding.severity() == Severity.WARNING);
  }

  private static List<Finding> ambiguities(int ignored) {
    String uses = IntStream.range(0, CAUSES).mapToObj(rule -> "r" + rule).collect(joining(" | "));
    String rules =
        IntStream.range(0, CAUSES)
            .mapToObj(
                rule ->
                    (rule < ignored ? "// gramlens: ignore ambiguity\n" : "")
                        + "r%d : 'k%d' 'a'? 'a'? ;\n".formatted(rule, rule))
            .collect(joining());
    GrammarRef grammar =
        GrammarRef.of("untitled:/G.g4").withText("grammar G;\ns : (" + uses + ") EOF ;\n" + rules);
    return Diagnoser.full(new Workspace().snapshot(), grammar, Budget.unlimited())
        .findings()
        .stream()
        .filter(finding -> finding.code() == Code.AMBIGUITY)
        .toList();
  }
}
