package dev.gramlens.comparison.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.Questions;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.testing.BruteForce;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
  private static final String STATEMENTS =
      "P -> S*\nS -> 'b' P 'e' | 'v' '=' E ';'\nE -> T ('+' T)*\nT -> 'v' | 'n' | '(' E ')'";
  private static final Question NEGATION =
      Questions.of(STATEMENTS + " | '-' T", STATEMENTS, Requirement.EQUAL);
  private static final Ints NOISY =
      Questions.word(NEGATION, "v=n;bv=n+n;bv=n+(n+-(n+n)+v)+n;eev=(n);");

  @Test
  void dropsTurnsNestingAndContextAndMakesTheRestPlain() {
    Counterexample small =
        new Shrinker(NEGATION).shrink(confirmed(NEGATION, NOISY), Budget.unlimited());
    assertThat(Questions.text(NEGATION, small)).isEqualTo("v=-v;");
  }

  @Test
  void keepsWhatATestAsksFor() {
    int bracket = Questions.word(NEGATION, "(").get(0);
    Counterexample small =
        new Shrinker(NEGATION)
            .shrink(
                confirmed(NEGATION, NOISY),
                example -> example.word().contains(bracket),
                Budget.unlimited());
    assertThat(Questions.text(NEGATION, small)).isIn("v=-(v);", "v=(-v);");
  }

  @Test
  void aSpentBudgetLeavesTheCounterexampleAsItIs() {
    Counterexample noisy = confirmed(NEGATION, NOISY);
    assertThat(new Shrinker(NEGATION).shrink(noisy, Budget.ofSteps(0))).isSameAs(noisy);
  }

  @Test
  void mostlyReachesAShortestCounterexampleOfTheSameSide() {
    Random random = new Random(3);
    int shrunk = 0;
    int shortest = 0;
    for (int round = 0; round < 300; round++) {
      Question question = Questions.nearlyEqual(random);
      Both<Set<Ints>> words = question.languages().map(cfg -> BruteForce.words(cfg, 7));
      List<Ints> extra =
          words.grammar().stream()
              .filter(
                  word ->
                      !words.reference().contains(word)
                          && word.stream().allMatch(question.alphabet()::isShared))
              .sorted()
              .toList();
      if (extra.size() > 1 && question.requirement().forbidsExtraIn(Side.GRAMMAR)) {
        Ints small =
            new Shrinker(question)
                .shrink(confirmed(question, extra.get(extra.size() - 1)), Budget.unlimited())
                .word();
        assertThat(extra).contains(small);
        shrunk++;
        shortest += small.size() == extra.get(0).size() ? 1 : 0;
      }
    }
    assertThat(shrunk).isGreaterThan(50);
    assertThat(shortest).isGreaterThan(shrunk * 3 / 4);
  }

  private static Counterexample confirmed(Question question, Ints word) {
    return question.confirm(word, Budget.unlimited()).orElseThrow();
  }
}
