package dev.gramlens.checks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.lookahead.LlConflicts;
import dev.gramlens.testing.Grammars;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The checks run on every edit, so ten times the rules may cost little more than ten times the
 * steps.
 */
class ScalingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "r%d : r%d ;",
        "r%d : r%d 'a' | r0 'b' ;",
        "r%d : 'a'? r%d 'b'* ;",
        "r%d : 'a' r%d r0 ;",
        "r%d : 'a' | 'a' 'b%d' ;"
      })
  void stepsGrowLinearly(String rule) {
    assertThat(steps(rule, 10_000)).isLessThan(12 * steps(rule, 1_000));
  }

  private static long steps(String rule, int count) {
    Grammar grammar =
        Grammars.antlr(
            IntStream.range(0, count).mapToObj(i -> rule.formatted(i, i + 1)).collect(joining("\n"))
                + "r"
                + count
                + " : 'a'? ;");
    Budget budget = Budget.unlimited();
    Checks.findings(grammar, budget);
    LlConflicts.findings(grammar, budget);
    return budget.steps();
  }
}
