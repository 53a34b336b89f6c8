package dev.gramlens.checks;

import dev.gramlens.core.Code;
import dev.gramlens.testing.FixtureChecker;
import org.junit.jupiter.api.Test;

class MissingEofTest {
  private final FixtureChecker check = new FixtureChecker(Checks::findings, Code.MISSING_EOF);

  @Test
  void marksThePathWithoutEof() {
    check.antlr(
        "s : 'a' EOF | «'b' end» ; end : EOF | ';' ;",
        "warning: this alternative of the entry rule 's' can finish without EOF, so the parser can"
            + " ignore the rest of the input; end every path through it with EOF [missing-eof]");
  }

  @Test
  void eofMayLieInAnotherRule() {
    check.antlr("s : 'a' end | 'b' EOF ; end : ';'? EOF ;");
  }

  @Test
  void offersToAppendEof() {
    check.antlr(
        "«s» : 'a'+ ;",
        "warning: the entry rule 's' does not end in EOF, so the parser can ignore the rest of the"
            + " input; end it with EOF [missing-eof]",
        "  fix: End 's' with EOF");
  }

  @Test
  void aRecursiveEntryNeedsARuleAroundIt() {
    check.antlr(
        "«s» : '(' s ')' | 'a' ;",
        "warning: the entry rule 's' does not end in EOF, so the parser can ignore the rest of the"
            + " input; add a rule such as 'start : s EOF ;' [missing-eof]");
  }

  @Test
  void anUndefinedRuleMayHoldTheEof() {
    check.antlr("s : 'a' rest ;");
  }

  @Test
  void otherNotationsEndByThemselves() {
    check.textbook("S -> a");
  }
}
