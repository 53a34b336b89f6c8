package dev.gramlens.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PortfolioTest {
  @Test
  void aMethodThatNeverEndsDoesNotStarveOneThatNeedsManyTurns() {
    Question question = question("S -> a", "S -> b");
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
    Verdict verdict = portfolio(question, endless, slow).decide(Budget.ofSteps(200_000_000));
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
    assertThat(portfolio(question("S -> a", "S -> b"), finished, greedy).decide(Budget.unlimited()))
        .isEqualTo(new Verdict.Unknown());
    assertThat(turns).containsExactly("finished", "greedy");
  }

  @Test
  void shrinksWhatAnyMethodFinds() {
    Question question = question("S -> a S | a a a", "S -> a");
    Method wordy =
        budget ->
            new Verdict.Different(
                "wordy", question.confirm(Ints.of(1, 1, 1, 1, 1, 1, 1), budget).orElseThrow());
    Verdict.Different found =
        (Verdict.Different) portfolio(question, wordy).decide(Budget.unlimited());
    assertThat(found.counterexample().word().size()).isEqualTo(3);
  }

  @Test
  void givesUpOnASmallPairByItselfAndSaysWhatItTried() {
    Set<String> activities = new HashSet<>();
    // Both have the a^i b^j c^k in which i, j and k are not all the same. To see that takes
    // arithmetic.
    String unequal = "X -> a X b | a+ | b+\n";
    Portfolio portfolio =
        Portfolio.of(
            question(
                "S -> X c* | a* Y\nY -> b Y c | b+ | c+\n" + unequal,
                "S -> X c* | Z\nZ -> a Z c | a+ b* | b* c+\n" + unequal),
            0);
    Budget budget = Budget.ofSteps(400_000_000).reportingTo(activities::add);
    assertThat(portfolio.decide(budget)).isEqualTo(new Verdict.Unknown());
    assertThat(budget.isSpent()).isFalse();
    assertThat(portfolio.checkedUpToLength()).isGreaterThan(8);
    assertThat(activities)
        .contains("comparing all sentences of 9 tokens", "trying random sentences");
  }

  @Test
  void grammarsWithoutProductionsAreSearchedToo() {
    Question cyclic = question("S -> S a", "S -> a S");
    Question empty =
        new Question(cyclic.languages().map(Cfg::trimmed), cyclic.alphabet(), Requirement.EQUAL);
    Portfolio portfolio = Portfolio.of(empty, 0);
    assertThat(portfolio.decide(Budget.unlimited())).isInstanceOf(Verdict.Proved.class);
  }

  @Test
  void stopsAtOnceWhenCancelled() {
    Budget outer = Budget.unlimited();
    Budget budget = outer.reportingTo(activity -> outer.cancel());
    assertThat(Portfolio.of(question("S -> S S | a", "S -> a+"), 0).decide(budget))
        .isEqualTo(new Verdict.Unknown());
    assertThat(budget.steps()).isLessThan(5000);
  }

  private static Portfolio portfolio(Question question, Method... methods) {
    return new Portfolio(
        question, Stream.of(methods).map(method -> Contender.of(() -> method)).toList());
  }

  private static Question question(String grammar, String reference) {
    return Questions.of(grammar, reference, Requirement.EQUAL);
  }
}
