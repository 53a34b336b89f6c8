package dev.gramlens.ambiguity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.ambiguity.AmbiguityAnalysis.Verdict;
import dev.gramlens.ambiguity.search.Witness;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AmbiguityAnalysisTest {
  private static AmbiguityAnalysis analyse(Grammar grammar) {
    return AmbiguityAnalysis.of(grammar, 10, 0, Budget.ofSteps(5_000_000));
  }

  /** Each witness as its rule and its tokens, with the phrase in braces. */
  private static List<String> witnesses(Grammar grammar) {
    return analyse(grammar).witnesses().stream()
        .map(
            witness -> {
              List<String> tokens = new ArrayList<>(grammar.vocabulary().spell(witness.sentence()));
              tokens.add(witness.to(), "}");
              tokens.add(witness.from(), "{");
              return witness.rule() + ": " + String.join(" ", tokens).replace("'", "");
            })
        .toList();
  }

  private static Grammar bison(String text) {
    return Grammars.linked("t.y", text).grammar();
  }

  @Test
  void aWitnessIsAWholeSentenceAroundTheSmallestPhrase() {
    assertThat(
            witnesses(
                Grammars.antlr(
                    "unit : 'begin' stmt+ 'end' EOF ; stmt : 'if' stmt ('else' stmt)? | 'go' ;")))
        .containsExactly("stmt: begin { if if go else go } end");
  }

  @Test
  void eachCauseIsGivenOnceAndNoneHidesAnother() {
    assertThat(
            witnesses(
                Grammars.textbook("S -> S ; P | P\nP -> P x P | A\nA -> B | C\nB -> a\nC -> a")))
        .containsExactly("A: { a }", "P: { a x a x a }");
  }

  @Test
  void operatorsThatAntlrOrdersAreNoAmbiguity() {
    assertThat(
            analyse(Grammars.antlr("s : e EOF ; e : '-' e | e '*' e | e '+' e | 'n' ;")).verdict())
        .isEqualTo(Verdict.UNAMBIGUOUS);
  }

  @Test
  void aTokenTwiceInASetIsNoAmbiguityForAntlr() {
    assertThat(analyse(Grammars.antlr("s : ('a' | 'b' | 'a') EOF ;")).verdict())
        .isEqualTo(Verdict.UNAMBIGUOUS);
    assertThat(witnesses(Grammars.antlr("s : ('a' | 'b' 'b' | 'a') EOF ;")))
        .containsExactly("s: { a }");
  }

  @Test
  void matchingEofOrNotIsNoAmbiguityForAntlr() {
    assertThat(analyse(Grammars.antlr("s : 'a'* EOF? ;")).verdict()).isEqualTo(Verdict.UNAMBIGUOUS);
    assertThat(witnesses(Grammars.antlr("s : 'a' | 'a' EOF ;"))).isEmpty();
  }

  @Test
  void bothTreesSurviveBisonsPrecedence() {
    String rules = "%%\ne : e '+' e | e '*' e | 'n' ;";
    assertThat(analyse(bison("%left '+'\n%left '*'\n" + rules)).verdict())
        .isEqualTo(Verdict.UNAMBIGUOUS);
    assertThat(witnesses(bison("%left '+'\n%precedence '*'\n" + rules)))
        .containsExactly("e: { n * n * n }");
  }

  @Test
  void aWitnessThroughAPredicateIsOnlyPotential() {
    AmbiguityAnalysis analysis = analyse(Grammars.antlr("s : {old()}? 'a' 'b' | 'a' 'b' ;"));
    assertThat(analysis.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(analysis.witnesses()).singleElement().matches(Witness::throughPredicate);
  }

  @Test
  void aWitnessAvoidsPredicatesAndTokensWithoutText() {
    assertThat(
            witnesses(
                Grammars.antlr(
                    "tokens { GHOST } s : ({on()}? 'p' | GHOST | 'x' 'y') 'a'? 'a'? EOF ;")))
        .containsExactly("s: { x y a }");
  }

  @Test
  void noVerdictRestsOnAnUndefinedRule() {
    assertThat(analyse(Grammars.antlr("s : missing | 'a' ;")).verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(analyse(Grammars.antlr("s : missing 'a'? 'a'? ;")).verdict())
        .isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void aSpentBudgetGivesUnknown() {
    assertThat(
            AmbiguityAnalysis.of(Grammars.textbook("S -> S S | a"), 1, 0, Budget.ofSteps(3))
                .verdict())
        .isEqualTo(Verdict.UNKNOWN);
  }
}
