package dev.gramlens.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComparisonTest {
  private static final int LENGTH = 5;

  @ParameterizedTest
  @EnumSource(Requirement.class)
  void agreesWithBruteForceOnNearlyEqualGrammars(Requirement requirement) {
    Random random = new Random(requirement.name().length());
    int refuted = 0;
    for (int round = 0; round < 400; round++) {
      String text = randomRules(random, 7);
      Both<String> texts = Both.of(side -> text + randomRules(random, 1));
      refuted += checkAgainstBruteForce(texts, requirement) ? 1 : 0;
    }
    assertThat(refuted).isBetween(100, 380);
  }

  private static boolean checkAgainstBruteForce(Both<String> texts, Requirement requirement) {
    Both<Grammar> grammars = texts.map(Grammars::textbook);
    Comparison comparison = new Comparer(grammars, requirement).compare(Budget.ofSteps(150_000));
    List<List<String>> witnesses = witnesses(grammars, requirement);
    int shortest = witnesses.stream().mapToInt(List::size).min().orElse(Integer.MAX_VALUE);
    assertThat(comparison.checkedUpToLength()).as("%s", texts).isLessThan(shortest);
    if (!(comparison.verdict() instanceof Verdict.Different different)) {
      assertThat(witnesses).as("%s", texts).isEmpty();
      return false;
    }
    if (different.counterexample().word().size() <= LENGTH) {
      assertThat(witnesses).as("%s", texts).contains(tokens(comparison));
    }
    return true;
  }

  private static List<List<String>> witnesses(Both<Grammar> grammars, Requirement requirement) {
    Both<Set<List<String>>> words =
        grammars.map(
            grammar ->
                BruteForce.words(grammar.cfg(), LENGTH).stream()
                    .map(grammar.vocabulary()::spell)
                    .collect(Collectors.toSet()));
    return Stream.of(Side.values())
        .filter(requirement::forbidsExtraIn)
        .flatMap(
            side ->
                words.get(side).stream().filter(word -> !words.get(side.other()).contains(word)))
        .toList();
  }

  /** Lines of a textbook grammar, with empty rules, cycles and ambiguity. */
  private static String randomRules(Random random, int count) {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < count; line++) {
      text.append("STU".charAt(count > 1 ? line % 3 : random.nextInt(3))).append(" ->");
      random
          .ints(random.nextInt(4), 0, 7)
          .forEach(symbol -> text.append(' ').append("aabbSTU".charAt(symbol)));
      text.append('\n');
    }
    return text.toString();
  }

  @Test
  void seesLettersExchangedBetweenWords() {
    assertThat(tokens(compare("S -> a a | b b", "S -> a b | b a"))).hasSize(2);
  }

  @Test
  void theEmptyWordCounts() {
    assertThat(tokens(compare("S -> a*", "S -> a+"))).isEmpty();
  }

  @Test
  void findsADifferenceThatOnlyLongWordsShow() {
    Comparison comparison = compare("S -> a*", "S -> " + "a? ".repeat(40));
    assertThat(tokens(comparison)).hasSize(41);
    assertThat(comparison.checkedUpToLength()).isEqualTo(40);
  }

  @Test
  void looksPastWordsThatDifferOnlyInAmbiguity() {
    Comparison comparison = compare("S -> S S | a | b", "S -> (a | b)+ | a b a b a b a c");
    assertThat(String.join("", tokens(comparison))).isEqualTo("abababac");
  }

  @Test
  void equalLanguagesAreProved() {
    Comparison comparison = compare("S -> a S b | T\nT -> S | ε", "S -> (a S b)?");
    assertThat(comparison.verdict()).isInstanceOf(Verdict.Proved.class);
  }

  @Test
  void aSpentBudgetClaimsNothing() {
    Comparison comparison =
        new Comparer(new Both<>("S -> a*", "S -> b*").map(Grammars::textbook), Requirement.EQUAL)
            .compare(Budget.ofSteps(0));
    assertThat(comparison.verdict()).isEqualTo(new Verdict.Unknown());
    assertThat(comparison.checkedUpToLength()).isEqualTo(-1);
  }

  @Test
  void tokensMatchByLiteralBeforeName() {
    Comparison swapped =
        compare(
            new Both<>(
                    "s : A B ID ; A : 'a' ; B : 'b' ; ID : [x]+ ;",
                    "s : B A ID ; B : 'a' ; A : 'b' ; ID : [x]+ ;")
                .map(Grammars::antlr));
    assertThat(swapped.verdict()).isInstanceOf(Verdict.Proved.class);
    Comparison mixed =
        compare(
            new Both<>(
                Grammars.textbook("S -> ID '+' ID"),
                Grammars.antlr("s : ID PLUS ID EOF ; PLUS : '+' ; ID : [x]+ ;")));
    assertThat(mixed.verdict()).isInstanceOf(Verdict.Proved.class);
  }

  @Test
  void assumptionsNameWhatIsLeftOut() {
    Comparison comparison =
        compare(
            new Both<>("s : {ok()}? ID ; ID : [x]+ ;", "s : NAME {run();} ; NAME : [x]+ ;")
                .map(Grammars::antlr));
    assertThat(comparison.assumptions())
        .containsExactly(
            "The predicates or lexer actions differ (in 's'). They are not run, so the generated"
                + " parsers may differ there.",
            "The predicates of the grammar are taken to be true (in 's').",
            "The actions of the reference are ignored (in 's').");
  }

  private static Comparison compare(String grammar, String reference) {
    return compare(new Both<>(grammar, reference).map(Grammars::textbook));
  }

  private static Comparison compare(Both<Grammar> grammars) {
    return new Comparer(grammars, Requirement.EQUAL).compare(Budget.ofSteps(5_000_000));
  }

  private static List<String> tokens(Comparison comparison) {
    Counterexample example = ((Verdict.Different) comparison.verdict()).counterexample();
    return example.word().stream()
        .mapToObj(letter -> comparison.alphabet().token(example.acceptedBy(), letter).spelling())
        .toList();
  }
}
