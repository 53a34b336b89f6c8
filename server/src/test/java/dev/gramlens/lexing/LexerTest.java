package dev.gramlens.lexing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import java.util.List;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.junit.jupiter.api.Test;

class LexerTest {
  @Test
  void keepsWhatTheParserDoesNotSee() {
    assertThat(
            read(
                Grammars.antlr(
                    "s : 'if' W ; W : [a-z]+ ; S : ' ' -> skip ; N : '#' -> channel(HIDDEN) ;"),
                "if iffy#?x"))
        .containsExactly("'if':if", "SKIPPED: ", "W:iffy", "HIDDEN:#", "ERROR:?", "W:x");
  }

  @Test
  void predicatesCountAsTrue() {
    assertThat(read(Grammars.antlr("s : A B ; A : {no()}? 'a' {skip();} ; B : [ab] ;"), "ab"))
        .containsExactly("A:a", "B:b");
  }

  @Test
  void anEmptyMatchMayChangeTheMode() {
    Grammar grammar =
        Grammars.antlr(
            "lexer grammar T; A : 'a' -> pushMode(M) ; mode M; B : 'b' ; BACK : -> popMode, skip"
                + " ;");
    assertThat(read(grammar, "aba")).containsExactly("A:a", "B:b", "SKIPPED:", "A:a");
  }

  @Test
  void endlessEmptyMatchesAreAnError() {
    assertThat(read(Grammars.antlr("s : A ; A : 'a'* ;"), "a?a"))
        .containsExactly("A:a", "ERROR:?", "A:a");
  }

  @Test
  void brokenRulesLeaveTheOthersWorking() {
    Grammar grammar = Grammars.antlr("s : A B C ; A : A 'a' | 'a' ; B : MISSING ; C : 'c' ;");
    assertThat(read(grammar, "ac")).containsExactly("A:a", "C:c");
    assertThat(LexerAutomaton.of(grammar).isFaithful()).isFalse();
  }

  @Test
  void recursionIsReadToAnyDepthButWalkedToABound() {
    Grammar grammar = Grammars.antlr("s : N ; N : '(' N? ')' ;");
    String deep = "(".repeat(500) + ")".repeat(500);
    assertThat(read(grammar, deep)).containsExactly("N:" + deep);
    Budget budget = Budget.ofSteps(10_000);
    LexerAutomaton.State state = LexerAutomaton.of(grammar).start(0, budget);
    while (!state.isCut(budget)) {
      state = state.next('(', budget);
    }
    assertThat(state.edges(budget))
        .extracting(LexerAutomaton.Edge::characters)
        .containsExactly(IntervalSet.of(')'));
  }

  @Test
  void anEditOfTheParserKeepsTheAutomaton() {
    LexerAutomaton before = LexerAutomaton.of(Grammars.antlr("s : A ; A : 'a'+ ;"));
    assertThat(LexerAutomaton.of(Grammars.antlr("s : A t ; t : A? ; A : 'a'+ ;"))).isSameAs(before);
    assertThat(LexerAutomaton.of(Grammars.antlr("s : A ; A : 'b'+ ;"))).isNotSameAs(before);
  }

  @Test
  void withoutALexerTheLongestTerminalWins() {
    assertThat(read(Grammars.textbook("S -> id = id | id == id"), "id==  = ??id"))
        .containsExactly("id:id", "==:==", "SKIPPED:  ", "=:=", "SKIPPED: ", "ERROR:??", "id:id");
  }

  @Test
  void aTokenWithoutALiteralIsReadByItsName() {
    assertThat(
            read(Grammars.linked("t.y", "%token NUM\n%%\ns : NUM '+' NUM ;\n").grammar(), "NUM+"))
        .containsExactly("NUM:NUM", "'+':+");
  }

  @Test
  void aGrammarOverCharactersSkipsNothing() {
    assertThat(read(Grammars.linked("t.ebnf", "word ::= [a-z]+\n").grammar(), "x y"))
        .containsExactly("a:x", "ERROR: ", "a:y");
  }

  private static List<String> read(Grammar grammar, String text) {
    return Lexer.of(grammar).tokens(text, Budget.ofSteps(1_000_000)).stream()
        .map(
            token ->
                (token.isVisible()
                        ? grammar.vocabulary().get(token.terminal()).spelling()
                        : token.kind().name())
                    + ":"
                    + text.substring(token.span().start(), token.span().end()))
        .toList();
  }
}
