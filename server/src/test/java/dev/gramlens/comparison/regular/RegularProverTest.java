package dev.gramlens.comparison.regular;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.Questions;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import org.junit.jupiter.api.Test;

class RegularProverTest {
  private static Verdict decide(String grammar, String reference, Requirement requirement) {
    return new RegularProver(Questions.of(grammar, reference, requirement))
        .search(Budget.ofSteps(20_000_000));
  }

  @Test
  void provesRulesThatNestButAreRegular() {
    assertThat(decide("S -> x S x | x x x | ε", "S -> (x x)* | x x x (x x)*", Requirement.EQUAL))
        .isInstanceOf(Verdict.Proved.class);
    assertThat(decide("S -> x S y | x S | S y | ε", "S -> x* y*", Requirement.EQUAL))
        .isInstanceOf(Verdict.Proved.class);
  }

  @Test
  void seesThroughEmptyRulesAndCycles() {
    assertThat(decide("S -> S S | T\nT -> S | x y | ε", "S -> (x y)*", Requirement.EQUAL))
        .isInstanceOf(Verdict.Proved.class);
  }

  @Test
  void needsNoAutomatonForARuleThatIsNotRegular() {
    assertThat(decide("S -> x S | S y | N\nN -> x N y | z", "S -> x* z y*", Requirement.EQUAL))
        .isInstanceOf(Verdict.Proved.class);
  }

  @Test
  void provesAnInclusionWhereEitherSideIsRegular() {
    String nested = "S -> x S y S | ε";
    assertThat(decide(nested, "S -> (x (x | y)* y)?", Requirement.SUBSET))
        .isInstanceOf(Verdict.Proved.class);
    assertThat(decide(nested, "S -> (x (x y)* y)*", Requirement.SUPERSET))
        .isInstanceOf(Verdict.Proved.class);
  }

  @Test
  void isNotMisledByShortWordsThatAllAgree() {
    Verdict verdict = decide("S -> x*", "S -> " + "x? ".repeat(60), Requirement.SUBSET);
    assertThat(verdict)
        .isInstanceOfSatisfying(
            Verdict.Different.class,
            different -> assertThat(different.counterexample().word().size()).isEqualTo(61));
  }

  @Test
  void givesUpWhereNoRegularLanguageFits() {
    assertThat(decide("S -> x S y | ε", "S -> x S y | x y | ε", Requirement.EQUAL))
        .isInstanceOf(Verdict.Unknown.class);
  }

  @Test
  void explainsInTheAuthorsNames() {
    Verdict.Proved proved =
        (Verdict.Proved) decide("Row -> x (y x)*", "List -> List y List | x", Requirement.SUBSET);
    assertThat(proved.proofs().get(0).steps(proved.languages()))
        .extracting(Proof.Step::claim)
        .containsExactly(
            "the reference's 'List' derives all of 'x' ('y' 'x')*",
            "the grammar's 'Row' derives nothing outside 'x' ('y' 'x')*");
  }
}
