package dev.gramlens.comparison;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.fingerprint.FingerprintSearch;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The whole portfolio, on differences that are hard for some of its methods. */
class RefutationTest {
  private static final int LENGTH = 8;

  @Test
  void missesNothingThatBruteForceFindsAndNeverClaimsTooMuch() {
    Random random = new Random(5);
    int refuted = 0;
    for (int round = 0; round < 500; round++) {
      Question question = Questions.nearlyEqual(random);
      OptionalInt shortest = Questions.shortestDifference(question, LENGTH);
      Portfolio portfolio = Portfolio.of(question, round);
      Verdict verdict =
          portfolio.decide(Budget.ofSteps(shortest.isPresent() ? 5_000_000 : 100_000));
      if (shortest.isPresent()) {
        refuted++;
        assertThat(portfolio.checkedUpToLength())
            .as("%s", question.languages())
            .isEqualTo(shortest.getAsInt() - 1);
        assertThat(length(verdict)).as("%s", question.languages()).isEqualTo(shortest.getAsInt());
      } else if (verdict instanceof Verdict.Different) {
        assertThat(length(verdict)).isGreaterThan(Math.max(LENGTH, portfolio.checkedUpToLength()));
      }
    }
    assertThat(refuted).isBetween(200, 480);
  }

  @Test
  void findsOneMissingWordAmongAmbiguousOnes() {
    String needle = "abbabaabbbabaababbaabbbaababab";
    StringBuilder allBut = new StringBuilder();
    for (int at = 0; at < needle.length(); at++) {
      char letter = needle.charAt(at);
      allBut.append(
          "P%d -> ε | %c P%d | %c Any\n".formatted(at, letter, at + 1, letter == 'a' ? 'b' : 'a'));
    }
    allBut.append("P30 -> (a | b) Any\nAny -> Any Any | a | b | ε");
    Question question = Questions.of("S -> S S | a | b | ε", allBut.toString(), Requirement.EQUAL);
    assertThat(Questions.text(question, ((Verdict.Different) decide(question)).counterexample()))
        .isEqualTo(needle);
  }

  @Test
  void allowedDifferencesDoNotHideAForbiddenOne() {
    String lenient = "S -> " + "(a | b | c)? ".repeat(20);
    String strict = "S -> a S b | c";
    assertThat(length(decide(Questions.of(strict, lenient, Requirement.SUBSET)))).isEqualTo(21);
    assertThat(length(decide(Questions.of(lenient, strict, Requirement.SUPERSET)))).isEqualTo(21);
  }

  @Test
  void findsALimitOnNestingBeyondEveryExhaustiveLength() {
    String limited =
        IntStream.range(0, 400)
                .mapToObj(depth -> "D%d -> a D%d b | c\n".formatted(depth, depth + 1))
                .collect(joining())
            + "D400 -> c";
    assertThat(length(decide(Questions.of("S -> a S b | c", limited, Requirement.EQUAL))))
        .isEqualTo(803);
  }

  @Test
  void findsAnAlternativeThatOnlyAVeryLongSentenceUses() {
    String doubling =
        IntStream.range(0, 11)
                .mapToObj(level -> "D%d -> D%d D%d\n".formatted(level, level + 1, level + 1))
                .collect(joining())
            + "D11 -> a";
    Question question =
        Questions.of(
            "S -> b | D0 (b | c)\n" + doubling, "S -> b | D0 b\n" + doubling, Requirement.EQUAL);
    assertThat(length(decide(question))).isEqualTo(2049);
  }

  @Test
  void aWordWithAMersennePrimeOfDerivationsIsNotTakenToBeAbsent() {
    // Level n has 2^n - 1 derivations of "a".
    String levels =
        IntStream.rangeClosed(2, 61)
            .mapToObj(n -> "L%d -> L%d | M%d | a\nM%d -> L%d\n".formatted(n, n - 1, n, n, n - 1))
            .collect(joining());
    Question question =
        Questions.of("S -> b | L61\n" + levels + "L1 -> a", "S -> b", Requirement.EQUAL);
    assertThat(length(new FingerprintSearch(question, 0).search(Budget.ofSteps(1_000_000))))
        .isEqualTo(1);
  }

  private static Verdict decide(Question question) {
    return Portfolio.of(question, 0).decide(Budget.ofSteps(100_000_000));
  }

  private static int length(Verdict verdict) {
    assertThat(verdict).isInstanceOf(Verdict.Different.class);
    return ((Verdict.Different) verdict).counterexample().word().size();
  }
}
