package dev.gramlens.comparison.lemmas;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gramlens.comparison.Questions;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.proofs.lemmas.Joint;
import dev.gramlens.comparison.proofs.lemmas.Lemma;
import dev.gramlens.comparison.proofs.lemmas.LemmaProof;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LemmaSearchTest {
  private static final String NESTED = "S -> S S | '<' S '>' | ε";
  private static final String NESTED_ONCE = "T -> '<' T '>' T | ε";

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
S -> S S | '<' S '>' | ε          ¦ T -> T '<' T '>' | ε
E -> op E E | n                   ¦ E -> n | op P ⏎ P -> n E | op P E
S -> 0 S 1 | 1 S 0 | S S | ε      ¦ S -> 0 S 1 S | 1 S 0 S | ε
S -> a S | a S b S | c            ¦ S -> C | O ⏎ C -> a C b C | c ⏎ O -> a S | a C b O
""")
  void provesAmbiguousPairs(String grammar, String reference) {
    assertThat(
            verdict(
                Questions.of(grammar, reference.replace('⏎', '\n'), Requirement.EQUAL),
                200_000_000))
        .get()
        .isInstanceOf(Verdict.Proved.class);
  }

  @Test
  void neverProvesWhatBruteForceRefutes() {
    Random random = new Random(1);
    int proved = 0;
    for (int run = 0; run < 150; run++) {
      Question question = Questions.nearlyEqual(random);
      if (verdict(question, 500_000).filter(Verdict.Proved.class::isInstance).isPresent()) {
        proved++;
        assertThat(Questions.shortestDifference(question, 7))
            .as(question.languages().toString())
            .isEmpty();
      }
    }
    assertThat(proved).isGreaterThan(20);
  }

  @Test
  void theCheckerRefusesALemmaThatRestsOnItself() {
    Both<Cfg> languages = Questions.of("S -> a", "T -> b", Requirement.EQUAL).languages();
    Joint joint = new Joint(languages);
    Ints start = Ints.of(joint.start(Side.GRAMMAR));
    int other = joint.start(Side.REFERENCE);
    Lemma circular =
        new Lemma(
            start, other, new Lemma.Fold(other, List.of(new Lemma.Fold(start.get(0), List.of()))));
    for (Lemma lemma :
        List.of(
            circular,
            new Lemma(start, other, new Lemma.Split(0, start.get(0), List.of())),
            new Lemma(
                start,
                other,
                new Lemma.Split(0, other, List.of(new Lemma.Fold(other, List.of())))))) {
      assertRefused(
          new LemmaProof(Set.of(Side.GRAMMAR), List.of(), List.of(), List.of(lemma)), languages);
    }
  }

  @Test
  void theCheckerRefusesAProofWithALemmaLeftOutOrForOtherGrammars() {
    Verdict.Proved proved =
        (Verdict.Proved)
            verdict(Questions.of(NESTED, NESTED_ONCE, Requirement.EQUAL), 10_000_000).orElseThrow();
    LemmaProof proof = (LemmaProof) proved.proofs().get(0);
    assertThat(proof.steps(proved.languages()))
        .extracting(Proof.Step::claim)
        .anyMatch(claim -> claim.endsWith(") [S] ⊆ T′"));
    for (Lemma lemma : proof.lemmas()) {
      assertRefused(
          new LemmaProof(
              proof.included(),
              proof.defined(),
              proof.further(),
              proof.lemmas().stream().filter(other -> !other.equals(lemma)).toList()),
          proved.languages());
    }
    assertRefused(
        proof, Questions.of(NESTED, "T -> '<' T '<' T | ε", Requirement.EQUAL).languages());
  }

  @Test
  void aProofReadsInTheAuthorsNames() {
    Verdict.Proved proved =
        (Verdict.Proved)
            verdict(Questions.of("S -> S y | ε", "T -> y*", Requirement.SUBSET), 1_000_000)
                .orElseThrow();
    assertThat(
            proved.proofs().get(0).steps(proved.languages()).stream()
                .skip(1)
                .map(step -> step.claim() + ": " + step.reason() + "\n")
                .collect(joining()))
        .isEqualTo(
"""
(L1) [S] 'y' ⊆ T′: by the rules, L2 and L3, in each of the cases 'y' 'y' | 'y' ['y'*] 'y' (after widening [S] to [T′])
(L2) ['y'*] 'y' ⊆ 'y'*: by the rules and L2, in each of the cases 'y' 'y' | 'y' ['y'*] 'y'
(L3) [S] ⊆ T′: by the rules and L1, in each of the cases 'y' | [S] 'y'
So S ⊆ T′: by L3, and as both sides can be empty
""");
  }

  private static void assertRefused(Proof proof, Both<Cfg> languages) {
    assertThatThrownBy(() -> proof.replay(languages, Budget.unlimited()))
        .isInstanceOf(Proof.Flaw.class);
  }

  private static Optional<Verdict> verdict(Question question, long steps) {
    return Budget.ofSteps(steps)
        .run(budget -> Optional.of(new LemmaSearch(question).search(budget)));
  }
}
