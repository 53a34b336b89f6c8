package dev.gramlens.comparison.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.Questions;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.parsing.Earley;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.RandomGrammars;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SearchMethodsTest {
  @Test
  void theExhaustiveSearchAgreesWithBruteForceHoweverOftenItIsInterrupted() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      Question question = Questions.nearlyEqual(random);
      Method method = new ExhaustiveSearch(question);
      Optional<Verdict> verdict = Optional.empty();
      for (long steps = 10; verdict.isEmpty() && method.checkedUpToLength() < 7; steps += 10) {
        verdict = Budget.ofSteps(steps).run(budget -> Optional.of(method.search(budget)));
      }
      assertThat(Math.min(8, method.checkedUpToLength() + 1))
          .as("%s", question.languages())
          .isEqualTo(Questions.shortestDifference(question, 7).orElse(8));
    }
  }

  @Test
  void lettersThatNothingTellsApartCountOnce() {
    Question question =
        Questions.of(
            "S -> L S L | d\nL -> a | b | c", "S -> L S L | c\nL -> a | b | c", Requirement.EQUAL);
    Cfg reduced = AlikeLetters.countedOnce(question.languages()).reference();
    assertThat(BruteForce.words(reduced, 3))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of("c", "aca", "acc", "cca", "ccc")
                .map(text -> Questions.word(question, text))
                .toList());
  }

  @Test
  void everyProbeIsASentence() {
    Random random = new Random(2);
    int probed = 0;
    for (int round = 0; round < 200; round++) {
      Cfg cfg = RandomGrammars.cfg(random).trimmed();
      Earley parser = new Earley(cfg);
      for (Probes probes :
          List.of(new Coverage(cfg), new Pumping(cfg), new Sampling(cfg, random))) {
        for (int draw = 0; draw < 9; draw++) {
          for (Ints word : probes.next(Budget.unlimited()).stream().toList()) {
            assertThat(parser.accepts(word, Budget.unlimited())).as("%s in %s", word, cfg).isTrue();
            probed++;
          }
        }
      }
    }
    assertThat(probed).isGreaterThan(2000);
  }

  @Test
  void coverageFindsAnAlternativeThatIsLostInOnePlace() {
    Question question =
        Questions.of("S -> a E | b E\nE -> x | y", "S -> a E | b x\nE -> x | y", Requirement.EQUAL);
    assertThat(found(question, ProbeSearch.coverage(question))).isEqualTo("by");
  }

  @Test
  void pumpingFollowsACycleThroughSeveralRules() {
    Question question =
        Questions.of(
            "S -> a T | c\nT -> S b", "S -> " + "a? ".repeat(30) + "c b*", Requirement.SUBSET);
    assertThat(found(question, ProbeSearch.pumping(question))).matches("a{31,}cb{31,}");
  }

  @Test
  void samplingFindsWhatNeedsSeveralChoicesAtOnce() {
    Question question =
        Questions.of(
            "S -> L L L L\nL -> a | b",
            "S -> a L L L | L a L L | L L a L | L L L a\nL -> a | b",
            Requirement.EQUAL);
    assertThat(found(question, ProbeSearch.sampling(question, 0))).isEqualTo("bbbb");
  }

  private static String found(Question question, Method method) {
    return Questions.text(
        question, ((Verdict.Different) method.search(Budget.ofSteps(1_000_000))).counterexample());
  }
}
