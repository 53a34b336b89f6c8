package dev.gramlens.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairingTest {
  private static final String WORDS = " ID : [a-z]+ ; WS : ' '+ -> skip ;";

  @Test
  void aRenamedOrRewrittenTokenIsOneLetter() {
    Both<Grammar> grammars =
        antlr(
            "s : ID+ ;" + WORDS,
            "s : NAME+ ; NAME : [a-z] [a-z]* ; BLANK : ' '+ -> channel(HIDDEN) ;");
    assertThat(agree(grammars)).isTrue();
    assertThat(compare(grammars, TokenOptions.DEFAULT).verdict())
        .isNotInstanceOf(Verdict.Different.class);
  }

  @Test
  void aNewKeywordIsNoLongerAName() {
    assertThat(text("s : ID | 'yield' ID ;" + WORDS, "s : ID | ID ID ;" + WORDS))
        .isEqualTo("yield");
  }

  @Test
  void aKeywordThatIsStillANameIsNoDifference() {
    Both<Grammar> grammars = antlr("s : ID | 'yield' ;" + WORDS, "s : ID ;" + WORDS);
    assertThat(agree(grammars)).isTrue();
    assertThat(compare(grammars, TokenOptions.DEFAULT).verdict())
        .isNotInstanceOf(Verdict.Different.class);
  }

  @Test
  void changedNumbersSpacesAndCommentsShowInAText() {
    assertThat(text("s : N ; N : [0-9]+ ('.' [0-9]+)? ;", "s : N ; N : [0-9]+ ;")).isEqualTo("1.1");
    assertThat(text("s : ID ; TAB : '\\t' -> skip ;" + WORDS, "s : ID ;" + WORDS)).contains("\t");
    assertThat(
            text(
                "s : ID ; C : '#' ~'\\n'* -> skip ;" + WORDS,
                "s : ID ; C : '#' ~'\\n'* '\\n' -> skip ;" + WORDS))
        .contains("#");
  }

  @Test
  void spaceMayBeDroppedAtOnceOrInPieces() {
    assertThat(agree(antlr("s : ID+ ;" + WORDS, "s : ID+ ; ID : [a-z]+ ; WS : ' ' -> skip ;")))
        .isTrue();
    assertThat(
            text(
                "s : ID+ ;" + WORDS,
                "s : ID+ | ID X ; X : ' !' ; ID : [a-z]+ ; WS : ' ' -> skip ;"))
        .contains(" !");
  }

  @Test
  void avoidsASentenceThatAntlrMayRefuseAtTheEnd() {
    Both<Grammar> grammars =
        antlr("s : ID* EOF ; t : '{' s '}' ;" + WORDS, "s : ID ID '!'? EOF ;" + WORDS)
            .map(grammar -> grammar.withEntries(List.of("s")));
    Counterexample example =
        ((Verdict.Different) compare(grammars, TokenOptions.DEFAULT).verdict()).counterexample();
    assertThat(example.reading().orElseThrow().text()).contains("!");
  }

  @Test
  void aNewTokenCanSwallowTwoOldOnes() {
    String rules = "s : ID ('<' s '>')? ;";
    assertThat(text(rules + " SHIFT : '>>' ;" + WORDS, rules + WORDS)).contains(">>");
  }

  @Test
  void aTokenThatNoSentenceHasIsAsGoodAsAnError() {
    assertThat(agree(antlr("s : ID ;" + WORDS + " OTHER : . ;", "s : ID ;" + WORDS))).isTrue();
    assertThat(agree(antlr("s : ID ;" + WORDS + " OTHER : 'a!' ;", "s : ID ;" + WORDS))).isTrue();
    assertThat(agree(antlr("s : ID ;" + WORDS + " OTHER : 'a ' ;", "s : ID ;" + WORDS))).isFalse();
  }

  @Test
  void recursiveRulesAgreeOnlyIfTheyAreWrittenAlike() {
    String nested = "s : ID ; C : '(' (C | ~[()])* ')' -> skip ;";
    assertThat(agree(antlr(nested + WORDS, nested.replace("C", "NOTE") + " PLUS : '+' ;" + WORDS)))
        .isTrue();
    assertThat(agree(antlr(nested + WORDS, "s : ID ; C : '(' (~[()] | C)* ')' -> skip ;" + WORDS)))
        .isFalse();
  }

  @Test
  void aTextIsPreferredToATokenThatNoRuleProduces() {
    String declared = "tokens { INDENT } ";
    assertThat(text(declared + "s : ID | INDENT | ID ID ;" + WORDS, declared + "s : ID ;" + WORDS))
        .isEqualTo("a b");
    Comparison comparison =
        compare(
            antlr(declared + "s : ID | INDENT ;" + WORDS, declared + "s : ID ;" + WORDS),
            TokenOptions.DEFAULT);
    assertThat(((Verdict.Different) comparison.verdict()).counterexample().reading()).isEmpty();
    assertThat(comparison.assumptions())
        .contains("No lexer rule produces INDENT, so it is matched by name.");
  }

  @Test
  void aSentenceWithoutATextIsNoDifference() {
    Comparison comparison =
        compare(
            antlr("s : ID ID? ; ID : [a-z]+ ;", "s : ID ; ID : [a-z]+ ;"), TokenOptions.DEFAULT);
    assertThat(comparison.verdict()).isNotInstanceOf(Verdict.Different.class);
  }

  @Test
  void tokensOnlyLeavesTheLexerRulesOut() {
    Both<Grammar> grammars =
        antlr("s : ID N ; N : [0-9] ;" + WORDS, "s : NAME N ; N : [0-7] ; NAME : [a-z]+ ;");
    assertThat(compare(grammars, TokenOptions.DEFAULT).verdict())
        .isInstanceOf(Verdict.Different.class);
    assertThat(compare(grammars, new TokenOptions(Map.of(), true)).verdict())
        .isNotInstanceOf(Verdict.Different.class);
  }

  @Test
  void aTerminalMatchesTheTokenThatItsTextIsReadAs() {
    Both<Grammar> grammars =
        new Both<>(
            Grammars.textbook("S -> go | '<>' | '!='"),
            Grammars.antlr("s : GO | NE ; GO : [gG] [oO] ; NE : '<>' | '!=' ;"));
    assertThat(compare(grammars, TokenOptions.DEFAULT).verdict())
        .isNotInstanceOf(Verdict.Different.class);
  }

  @Test
  void vocabulariesThatDoNotLineUpGetAMapSuggested() {
    Both<Grammar> grammars =
        new Both<>(
            Grammars.textbook("S -> num id"),
            Grammars.antlr("s : NUMBER ID ; NUMBER : [0-9]+ ;" + WORDS));
    assertThat(compare(grammars, TokenOptions.DEFAULT).assumptions())
        .anyMatch(note -> note.contains("do not line up") && note.contains("--token-map id=ID"));
    assertThat(
            compare(grammars, new TokenOptions(Map.of("num", "NUMBER", "id", "ID"), false))
                .verdict())
        .isNotInstanceOf(Verdict.Different.class);
  }

  @Test
  void aProofAboutTextsBeginsWithTheLexers() {
    Verdict verdict =
        compare(
                antlr("s : ID+ ;" + WORDS, "s : NAME s? ; NAME : [a-z]+ ; WS : ' ' -> skip ;"),
                TokenOptions.DEFAULT)
            .verdict();
    assertThat(((Verdict.Proved) verdict).proofs())
        .first()
        .extracting(Proof::method)
        .isEqualTo("lexers");
  }

  @Test
  void equalRulesAreNoVerdictWhileTheLexersMayDisagree() {
    String rules = "s : ID ; C : '(' %s* ')' -> skip ;" + WORDS;
    Both<Grammar> grammars = antlr(rules.formatted("(C | ~[()])"), rules.formatted("(~[()] | C)"));
    Comparison comparison = compare(grammars, TokenOptions.DEFAULT);
    assertThat(comparison.verdict()).isInstanceOf(Verdict.Unknown.class);
    assertThat(comparison.assumptions())
        .containsExactly(
            "The proof holds for the parser rules, but the lexers could not be compared on all"
                + " texts. Use --tokens-only to compare the parser rules alone.");
    assertThat(compare(grammars, new TokenOptions(Map.of(), true)).verdict())
        .isInstanceOf(Verdict.Proved.class);
  }

  @Test
  void aTokenTypeGivenByNumberIsNotTakenForAnError() {
    String rules = "s : A ; A : 'a' ; B : 'b' ; C : 'c' -> type(%d) ;";
    assertThat(agree(antlr(rules.formatted(1), rules.formatted(2)))).isFalse();
  }

  @Test
  void changedCodeAndALostEndAreNamed() {
    String rules = "s : {ready()}? a %s ; a : {%s}? ID ;" + WORDS;
    assertThat(
            compare(
                    antlr(rules.formatted("EOF", "old()"), rules.formatted("", "fresh()")),
                    TokenOptions.DEFAULT)
                .assumptions())
        .anyMatch(note -> note.startsWith("The predicates or lexer actions differ (in 'a')."))
        .anyMatch(note -> note.startsWith("Only the grammar reads EOF."));
  }

  @Test
  void theMembersOfALexerAreNamed() {
    String rules = "grammar T; @%s::members { int depth; } s : ID ;" + WORDS;
    assertThat(
            compare(
                    antlr(rules.formatted("lexer"), rules.formatted("parser")),
                    TokenOptions.DEFAULT)
                .assumptions())
        .containsExactly("The @members code in the lexer of the grammar is ignored.");
  }

  @Test
  void anOperatorMayMoveToARuleOfItsOwn() {
    String rules = "s : e EOF ; e : %s | '!' e | '(' e ')' | ID ; test : '?' e ':' e ;" + WORDS;
    Both<Grammar> grammars =
        antlr(
            rules.formatted("e test | e 'is' e"),
            rules.formatted("e tail") + " tail : test | 'is' e ;");
    assertThat(((Verdict.Proved) compare(grammars, TokenOptions.DEFAULT).verdict()).method())
        .isEqualTo("rules");
  }

  @ParameterizedTest
  @CsvSource({"!=, true", "+=, true", "++, true", "+-, false", "--, false"})
  void aNewOperatorKeepsEveryTextUnlessItsPartsCouldMeet(String operator, boolean keeps) {
    String rules = "s : ID ('=' %s) e EOF ; e : '-' e | e ('+' | '-') e | ID ;" + WORDS;
    Both<Grammar> grammars = antlr(rules.formatted("| '" + operator + "'"), rules.formatted(""));

    assertThat(
            new Comparer(grammars, Requirement.SUPERSET)
                .compare(Budget.ofSteps(5_000_000))
                .verdict())
        .isInstanceOf(keeps ? Verdict.Proved.class : Verdict.Different.class);
  }

  @Test
  void aTokenMayHaveTextOnOneSideAndOnlyANameOnTheOther() {
    Both<Grammar> grammars =
        antlr(
            "s : A | B C ; A : 'ab' ; B : ' ' ; C : [ab] -> type(A) ;",
            "s : (A | B | C | D)+ ; A : 'ab' ; B : ' ' ; C : ' '+ ;");

    assertThat(
            new Comparer(grammars, Requirement.SUPERSET)
                .compare(Budget.ofSteps(1_000_000))
                .verdict())
        .isInstanceOf(Verdict.Different.class);
  }

  private static Both<Grammar> antlr(String grammar, String reference) {
    return new Both<>(grammar, reference).map(Grammars::antlr);
  }

  private static boolean agree(Both<Grammar> grammars) {
    return Pairing.of(grammars, TokenOptions.DEFAULT, Budget.unlimited()).lettersDecide();
  }

  private static Comparison compare(Both<Grammar> grammars, TokenOptions options) {
    return new Comparer(grammars, Requirement.EQUAL, options, 0).compare(Budget.ofSteps(1_000_000));
  }

  private static String text(String grammar, String reference) {
    return ((Verdict.Different) compare(antlr(grammar, reference), TokenOptions.DEFAULT).verdict())
        .counterexample()
        .reading()
        .orElseThrow()
        .text();
  }
}
