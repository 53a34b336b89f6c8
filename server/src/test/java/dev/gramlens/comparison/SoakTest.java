package dev.gramlens.comparison;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proofs;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds every verdict on random, nearly equal pairs against brute force. The properties {@code
 * soak.pairs}, {@code soak.seed} and {@code soak.steps} make a long run of it.
 */
class SoakTest {
  private static final long STEPS_FOR_ALL_METHODS = Long.getLong("soak.steps", 800_000);
  private static final long STEPS_FOR_ONE_PROVER = 20_000;

  private final Map<String, Integer> counts = new TreeMap<>();

  /** Unless it is {@code mutated}, the two sides are equal by construction. */
  private record Pair(Both<SoakGrammar> sides, boolean mutated, Requirement requirement) {
    static Pair random(Random random) {
      SoakGrammar original = SoakGrammar.random(random);
      Both<SoakGrammar> sides = Both.of(side -> original.copy());
      int edits = 1 + random.nextInt(4);
      int mutationBefore = random.nextBoolean() ? random.nextInt(edits + 1) : -1;
      for (int edit = 0; edit <= edits; edit++) {
        SoakGrammar edited = random.nextBoolean() ? sides.grammar() : sides.reference();
        if (edit == mutationBefore) {
          edited.mutate(random);
        }
        if (edit < edits) {
          edited.refactor(random);
        }
      }
      return new Pair(
          sides, mutationBefore >= 0, List.of(Requirement.values()).get(random.nextInt(3)));
    }
  }

  @Test
  void noVerdictContradictsBruteForce() {
    assertThat(Proofs.class.desiredAssertionStatus())
        .as("assertions, which show a refused proof")
        .isTrue();
    int pairs = Integer.getInteger("soak.pairs", 300);
    long seed = Long.getLong("soak.seed", 1);
    Random random = new Random(seed);
    for (int number = 0; number < pairs; number++) {
      Pair pair = Pair.random(random);
      try {
        check(pair, seed);
      } catch (AssertionError | RuntimeException fault) {
        throw new AssertionError(
            "pair %d of seed %d, --require %s%n%s%n%s"
                .formatted(
                    number,
                    seed,
                    pair.requirement().id(),
                    pair.sides().grammar(),
                    pair.sides().reference()),
            fault);
      }
    }
    System.out.printf("%d pairs of seed %d, none wrong%n", pairs, seed);
    counts.forEach((outcome, count) -> System.out.printf("%8d  %s%n", count, outcome));
    assertThat(counts.keySet())
        .anyMatch(outcome -> outcome.contains("proved"))
        .anyMatch(outcome -> outcome.contains("different"));
  }

  private void check(Pair pair, long seed) {
    Both<Grammar> grammars = pair.sides().map(side -> Grammars.textbook(side.toString()));
    Both<SoakWords> words = pair.sides().map(SoakGrammar::words);
    OptionalInt difference =
        Stream.of(Side.values())
            .filter(pair.requirement()::forbidsExtraIn)
            .flatMapToInt(side -> words.get(side).lengthsBeyond(words.get(side.other())))
            .min();
    assertThat(pair.mutated() || difference.isEmpty())
        .as("refactorings keep the language")
        .isTrue();

    Comparison comparison =
        new Comparer(grammars, pair.requirement(), TokenOptions.DEFAULT, seed)
            .compare(Budget.ofSteps(STEPS_FOR_ALL_METHODS));
    judge(comparison.verdict(), comparison.alphabet(), pair, words, difference);
    difference.ifPresent(length -> assertThat(comparison.checkedUpToLength()).isLessThan(length));
    counts.merge("all methods: " + outcome(comparison.verdict()), 1, Integer::sum);

    if (comparison.verdict() instanceof Verdict.Different different) {
      Question question =
          new Question(grammars.map(Grammar::cfg), comparison.alphabet(), pair.requirement());
      tempt(question, different.counterexample().acceptedBy());
    }
  }

  /**
   * Gives each prover a turn at a refuted pair. The search mostly ends such a comparison before any
   * prover starts, which would hide a false proof.
   */
  private void tempt(Question question, Side withExtraWord) {
    for (Contender prover : Provers.of(question, STEPS_FOR_ONE_PROVER)) {
      Verdict verdict =
          prover
              .takeTurn(STEPS_FOR_ONE_PROVER, Budget.ofSteps(STEPS_FOR_ONE_PROVER))
              .orElseGet(Verdict.Unknown::new);
      assertThat(question.proofs().open())
          .as("the inclusions without a proof")
          .contains(withExtraWord);
      counts.merge("one prover on a refuted pair: " + outcome(verdict), 1, Integer::sum);
    }
  }

  private static void judge(
      Verdict verdict,
      Alphabet alphabet,
      Pair pair,
      Both<SoakWords> words,
      OptionalInt difference) {
    if (verdict instanceof Verdict.Proved proved) {
      assertThat(difference).as("a difference despite a proof by " + proved.method()).isEmpty();
      proved.proofs().forEach(proof -> assertThat(proof.steps(proved.languages())).isNotEmpty());
    } else if (verdict instanceof Verdict.Different different) {
      Side side = different.counterexample().acceptedBy();
      String word =
          different.counterexample().word().stream()
              .mapToObj(letter -> alphabet.token(side, letter).spelling())
              .collect(joining());
      assertThat(pair.mutated() && pair.requirement().forbidsExtraIn(side))
          .as("room for a counterexample")
          .isTrue();
      if (word.length() <= words.grammar().longest()) {
        assertThat(words.map(own -> own.contains(word))).as(word).isEqualTo(Both.of(side::equals));
      }
    }
  }

  private static String outcome(Verdict verdict) {
    if (verdict instanceof Verdict.Proved proved) {
      return "proved by " + proved.method();
    }
    return verdict instanceof Verdict.Different different
        ? "different by " + different.method()
        : "unknown";
  }
}
