package dev.gramlens.checks;

import dev.gramlens.core.Code;
import dev.gramlens.testing.FixtureChecker;
import org.junit.jupiter.api.Test;

class EmptyMatchesTest {
  private final FixtureChecker check = new FixtureChecker(Checks::findings, Code.EMPTY_LOOP);

  @Test
  void pointsAtTheEmptyAlternativeOfARepeatedRule() {
    check.antlr(
        "s : «flag*» EOF ; flag : '-v' | ‹'-q'?› ;",
        "error: this loop in 's' can repeat forever, because 'flag' can match nothing; make it"
            + " match at least one token [empty-loop]",
        "  related: this alternative of 'flag' can match nothing");
  }

  @Test
  void aParserDoesNotMovePastEof() {
    check.antlr(
        "s : «row+» ; row : 'x'? (';' | EOF) ;",
        "error: this loop in 's' can repeat forever at the end of the input, because 'row' can"
            + " start with EOF; match EOF after the loop [empty-loop]");
    check.antlr("s : row+ ; row : 'x' (';' | EOF) ;");
  }

  @Test
  void operatorsAreLoopsToo() {
    check.antlr(
        "e : «e EOF» | 'n' ;",
        "error: this operator of 'e' can repeat forever at the end of the input, because it can"
            + " start with EOF; match EOF in a rule that uses 'e' [empty-loop]");
  }

  @Test
  void lexerRulesLoopOverCharacters() {
    check.antlr(
        "s : N EOF ; N : '#' «([0-9]*)+» ;",
        "error: this loop in 'N' can repeat forever, because its body can match nothing; make it"
            + " match at least one character [empty-loop]");
  }

  @Test
  void isAWarningWhereNoToolRefusesIt() {
    check.textbook(
        "S -> «(a? b?)*» (c?)?",
        "warning: this loop in 'S' can repeat forever, because its body can match nothing; make it"
            + " match at least one token [empty-loop]");
  }
}
