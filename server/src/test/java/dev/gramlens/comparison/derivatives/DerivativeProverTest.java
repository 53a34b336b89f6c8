package dev.gramlens.comparison.derivatives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.Questions;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DerivativeProverTest {
  private static final long STEPS = 2_000_000;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void provesEveryEqualPairOfLlGrammars(int lookahead) {
    Random random = new Random(lookahead);
    int withEmptyRules = 0;
    for (int round = 0; round < 150; round++) {
      Both<Cfg> pair = LlPairs.next(random, lookahead);
      Question question =
          Questions.of(pair.grammar().toString(), pair.reference().toString(), Requirement.EQUAL);
      assertThat(proves(question, STEPS)).as("%s", pair).isTrue();
      withEmptyRules += pair.grammar().nonterminals().anyMatch(pair.grammar()::isNullable) ? 1 : 0;
    }
    assertThat(withEmptyRules).isGreaterThan(50);
  }

  @Test
  void neverProvesWhatBruteForceRefutes() {
    Random random = new Random(1);
    int proved = 0;
    for (int round = 0; round < 500; round++) {
      Question question = Questions.nearlyEqual(random);
      if (proves(question, 50_000)) {
        proved++;
        assertThat(Questions.shortestDifference(question, 6))
            .as("%s", question.languages())
            .isEmpty();
      }
    }
    assertThat(proved).isGreaterThan(50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      value = {
        "S -> S S | x / S -> x S | x",
        "S -> S S | [ S ] | ε / S -> [ S ] S | ε",
        "S -> N S b | a; N -> ε | N N / S -> a b*",
        "S -> T | x; T -> S | [ T ] / S -> x | [ S ]",
        "S -> S a / S -> b S",
        "E -> E - E | E E | [ E ] | n / E -> P - E | P; P -> A P | A; A -> [ E ] | n",
        "S -> L : S | n; L -> S , L | n / S -> n ((, n)* : n)*"
      })
  void provesAmbiguousCyclicAndLeftRecursiveGrammars(String grammar, String reference) {
    assertThat(
            proves(
                Questions.of(
                    grammar.replace(';', '\n'), reference.replace(';', '\n'), Requirement.EQUAL),
                STEPS))
        .isTrue();
  }

  @Test
  void handsInTheDirectionThatHolds() {
    Question question = Questions.of("S -> a S b | ε", "S -> a S b | a S | ε", Requirement.EQUAL);
    assertThat(proves(question, STEPS)).isFalse();
    assertThat(question.proofs().open()).containsExactly(Side.REFERENCE);
  }

  @Test
  void isNotFooledByADifferenceBeyondItsSamples() {
    String allButOne = "S -> " + "a ".repeat(70) + "a* | " + "a? ".repeat(68);
    assertThat(proves(Questions.of("S -> a S | ε", allButOne, Requirement.SUBSET), STEPS))
        .isFalse();
  }

  @Test
  void goesOnWhereItsLastTurnEnded() {
    Method prover =
        new DerivativeProver(
            Questions.of("S -> S S | [ S ] | ε", "S -> [ S ] S | ε", Requirement.EQUAL));
    List<Optional<Verdict>> turns = new ArrayList<>();
    do {
      turns.add(Budget.ofSteps(3_000).run(budget -> Optional.of(prover.search(budget))));
    } while (turns.get(turns.size() - 1).isEmpty() && turns.size() < 100);
    assertThat(turns).hasSizeGreaterThan(2);
    assertThat(turns.get(turns.size() - 1)).containsInstanceOf(Verdict.Proved.class);
  }

  @Test
  void leavesLargeGrammarsAtOnce() {
    String large = "S -> " + "a b ".repeat(600);
    assertThat(
            new DerivativeProver(Questions.of(large, large, Requirement.EQUAL))
                .search(Budget.ofSteps(0)))
        .isInstanceOf(Verdict.Unknown.class);
  }

  private static boolean proves(Question question, long steps) {
    return Budget.ofSteps(steps)
        .run(budget -> Optional.of(new DerivativeProver(question).search(budget)))
        .filter(Verdict.Proved.class::isInstance)
        .isPresent();
  }
}
