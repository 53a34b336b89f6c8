package dev.gramlens.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortfolioTest {
  @Test
  void aMethodThatNeverEndsDoesNotStarveOneThatNeedsManyTurns() {
    Both<Grammar> grammars = new Both<>("S -> a", "S -> b").map(Grammars::textbook);
    Question question =
        new Question(
            grammars.map(Grammar::cfg),
            TerminalAlignment.of(grammars.map(Grammar::vocabulary)),
            Requirement.EQUAL);
    Method endless =
        budget -> {
          while (true) {
            budget.spend(1000);
          }
        };
    Method slow =
        budget -> {
          budget.spend(10_000_000);
          return new Verdict.Different("slow", question.confirm(Ints.of(1), budget).orElseThrow());
        };
    Verdict verdict =
        new Portfolio(List.of(() -> endless, () -> slow)).decide(Budget.ofSteps(200_000_000));
    assertThat(verdict).isInstanceOf(Verdict.Different.class);
  }

  @Test
  void aMethodThatGivesUpOrRunsOutOfMemoryGetsNoFurtherTurn() {
    List<String> turns = new ArrayList<>();
    Method finished =
        budget -> {
          turns.add("finished");
          return new Verdict.Unknown();
        };
    Method greedy =
        budget -> {
          turns.add("greedy");
          throw new Budget.Exhausted("out of memory");
        };
    assertThat(new Portfolio(List.of(() -> finished, () -> greedy)).decide(Budget.unlimited()))
        .isEqualTo(new Verdict.Unknown());
    assertThat(turns).containsExactly("finished", "greedy");
  }
}
