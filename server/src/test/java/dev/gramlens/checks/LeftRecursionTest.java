package dev.gramlens.checks;

import dev.gramlens.core.Code;
import dev.gramlens.testing.FixtureChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeftRecursionTest {
  private final FixtureChecker check =
      new FixtureChecker(Checks::findings, Code.LEFT_RECURSION, Code.CYCLIC_RULE);

  @Test
  void operatorRulesAreIdiomaticInAntlr() {
    check.antlr("e : <assoc=right> e '^' e | left=e '+' e | e '!' | '-' e | 'n' ;");
  }

  @Test
  void indirectRecursionShowsItsChain() {
    check.antlr(
        """
        value : «call» | 'n' ;
        call : ‹callee› '(' ')' ;
        callee : 'new'? ‹value› ;
        """,
        "error: 'value' is left-recursive (value -> call -> callee -> value); ANTLR allows only"
            + " direct left recursion, so inline the other rules into 'value' [left-recursion]",
        "  related: 'call' can start with 'callee'",
        "  related: 'callee' can start with 'value'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'-'? «e» '+' 'n'", "(«e» '+' | '-') 'n'", "{ready()}? «e» '+' 'n'"})
  void antlrDoesNotRewriteHiddenRecursion(String alternative) {
    check.antlr(
        "e : " + alternative + " | 'n' ;",
        "error: 'e' is left-recursive (e -> e); ANTLR allows that only where 'e' is the very first"
            + " item of an alternative, with no brackets, operator, code or optional part around or"
            + " before it [left-recursion]");
  }

  @Test
  void anOperatorRuleNeedsAPrimary() {
    check.antlr(
        "e : «e» '+' e | e '!' ;",
        "error: 'e' is left-recursive (e -> e); add an alternative that does not start with 'e'"
            + " [left-recursion]");
  }

  @Test
  void anOperatorMustMatchSomething() {
    check.antlr(
        "e : «e '!'?» | 'n' ;",
        "error: 'e' can derive just itself: all that follows it in this alternative can match"
            + " nothing; make some of that required [cyclic-rule]");
  }

  @Test
  void lexerRulesAllowNone() {
    check.antlr(
        "s : N EOF ; N : «N» [0-9] | [0-9] ;",
        "error: 'N' is left-recursive (N -> N); ANTLR allows none in lexer rules, so write the"
            + " repetition as a loop [left-recursion]");
  }

  @Test
  void isAWarningWhereNoToolRefusesIt() {
    check.textbook(
        "E -> «E» / n | E - n | n",
        "warning: 'E' is left-recursive (E -> E); a top-down parser would never return, so write"
            + " the repetition as a loop or with right recursion [left-recursion]");
  }

  @Test
  void aCycleIsNotReportedAgainAsLeftRecursion() {
    check.textbook(
        "A -> «B» | a\nB -> b? ‹A› c?",
        "warning: 'A' can derive just itself (A -> B -> A); remove a step of the cycle, or make it"
            + " match a token [cyclic-rule]",
        "  related: 'B' can be just 'A'");
  }
}
