package dev.gramlens.comparison.lemmas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gramlens.comparison.Questions;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.proofs.lemmas.LemmaProof;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Proofs that define rules of their own. The properties {@code edits} and {@code seed} make a long
 * run of it.
 */
class InventionTest {
  private static final int EDITS = Integer.getInteger("edits", 6);
  private static final int LENGTH = 8;

  /** An inclusion that needs one kind of rule, and a rule of that kind as its proof shows it. */
  record Exercise(Invention needs, String shown, Both<String> pair) {}

  private static final Exercise MORE_OF_ONE_TOKEN =
      new Exercise(
          Invention.UNIONS,
          "#1 -> S′ | Z′",
          new Both<>(
              "S -> P a P\nP -> P P | a P b | b P a | a | ε",
              "S -> Z a S | Z a Z\nZ -> a Z b Z | b Z a Z | ε"));

  private final Random random = new Random(Long.getLong("seed", 1));

  static Stream<Exercise> exercises() {
    return Stream.of(
        MORE_OF_ONE_TOKEN,
        new Exercise(
            Invention.EXITS,
            "#1 -> a #1 b | a a*",
            new Both<>(
                "S -> L | R\nL -> a L | a L b | a\nR -> R b | a R b | b", "S -> a S b | a+ | b+")),
        new Exercise(
            Invention.TURNED,
            "#1 -> #1 b | ε",
            new Both<>("S -> M B\nM -> a M b | ε\nB -> b B | ε", "S -> a S b | S b | ε")));
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void eachKindOfRuleProvesAnExercise(Exercise exercise) {
    Question question = question(exercise.pair());
    LemmaProof proof = proof(question).orElseThrow();
    assertThat(proof.defined()).isEqualTo(exercise.needs().rules(question.languages()));
    assertThat(proof.steps(question.languages()))
        .extracting(step -> step.claim().replace("'", ""))
        .contains(exercise.shown());
  }

  /** An edit keeps the numbers of the rules, so the proof often fits until its last detail. */
  @ParameterizedTest
  @MethodSource("exercises")
  void aProofPassesForAnEditedPairOnlyIfTheInclusionHolds(Exercise exercise) {
    LemmaProof proof = proof(question(exercise.pair())).orElseThrow();
    int refused = 0;
    for (int edit = 0; edit < 10 * EDITS; edit++) {
      Question edited = question(mutated(exercise.pair()));
      try {
        proof.replay(edited.languages(), Budget.unlimited());
        assertIncluded(edited);
      } catch (Proof.Flaw flaw) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(5 * EDITS);
  }

  @Test
  void noEditedPairIsProvedThatBruteForceRefutes() {
    int withDefinedRules = 0;
    for (Exercise exercise : exercises().toList()) {
      for (int edit = 0; edit < EDITS; edit++) {
        Question edited = question(mutated(exercise.pair()));
        Optional<LemmaProof> proof = proof(edited);
        if (proof.isPresent()) {
          assertIncluded(edited);
          withDefinedRules += proof.get().defined().isEmpty() ? 0 : 1;
        }
      }
    }
    assertThat(withDefinedRules).isPositive();
  }

  @Test
  void theCheckerHoldsAProofToTheRulesThatItDefines() {
    Question question = question(MORE_OF_ONE_TOKEN.pair());
    LemmaProof proof = proof(question).orElseThrow();
    List<Ints> union = proof.defined().get(1);
    for (List<Ints> bodies :
        List.of(
            List.<Ints>of(),
            union.subList(0, 1),
            List.of(union.get(0), union.get(1), Ints.of(1), Ints.of(2)),
            List.of(Ints.of(-1)),
            List.of(Ints.of(99)))) {
      List<List<Ints>> defined = new ArrayList<>(proof.defined());
      defined.set(1, bodies);
      Proof tampered = new LemmaProof(proof.included(), defined, proof.further(), proof.lemmas());
      assertThatThrownBy(() -> tampered.replay(question.languages(), Budget.unlimited()))
          .isInstanceOf(Proof.Flaw.class);
    }
  }

  private static Question question(Both<String> pair) {
    return Questions.of(pair.grammar(), pair.reference(), Requirement.SUBSET);
  }

  private static Optional<LemmaProof> proof(Question question) {
    return Budget.ofSteps(3_000_000)
        .run(budget -> Optional.of(new LemmaSearch(question).search(budget)))
        .filter(Verdict.Proved.class::isInstance)
        .map(verdict -> (LemmaProof) ((Verdict.Proved) verdict).proofs().get(0));
  }

  private static void assertIncluded(Question question) {
    assertThat(Questions.shortestDifference(question, LENGTH))
        .as("%s", question.languages())
        .isEmpty();
  }

  private Both<String> mutated(Both<String> pair) {
    return random.nextBoolean()
        ? new Both<>(mutated(pair.grammar()), pair.reference())
        : new Both<>(pair.grammar(), mutated(pair.reference()));
  }

  /** Puts a token, two or none in the place of one. */
  private String mutated(String grammar) {
    int[] places =
        IntStream.range(0, grammar.length())
            .filter(at -> "abε".indexOf(grammar.charAt(at)) >= 0)
            .toArray();
    int at = places[random.nextInt(places.length)];
    List<String> tokens = new ArrayList<>(List.of("a", "b", "a a", "a b", "b a", "b b", "ε"));
    tokens.remove(grammar.substring(at, at + 1));
    return grammar.substring(0, at)
        + tokens.get(random.nextInt(tokens.size()))
        + grammar.substring(at + 1);
  }
}
