package dev.gramlens.checks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.service.Diagnoser;
import dev.gramlens.testing.Fixture;
import dev.gramlens.testing.Grammars;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokenChecksTest {
  @Test
  void aKeywordAfterTheNameRule() {
    check(
        "s : ID | «IF ID» ; ‹ID› : [a-z]+ ; «‹IF›» : 'if' ;",
        "warning: this alternative of 's' can never match: it needs 'IF', which the lexer never"
            + " produces [dead-alternative]",
        "  related: the lexer rule of 'IF'",
        "warning: the lexer never produces 'IF': 'ID' comes first and matches all that it matches;"
            + " move it above 'ID', or delete it [shadowed-token]",
        "  'if' is read as 'ID'",
        "  related: 'ID' wins");
  }

  @Test
  void aTokenThatSeveralCoverTogether() {
    check(
        "s : A ; ‹A› : [a-m] ; ‹B› : [n-z] ; «C» : [k-p] ;",
        "warning: the lexer never produces 'C': 'A' and 'B' come first and together match all that"
            + " it matches; move it above 'A', or delete it [shadowed-token]",
        "  'k' is read as 'A'",
        "  related: 'A' wins",
        "  related: 'B' wins");
  }

  @Test
  void aPartOfAnotherRuleIsOnlyAHint() {
    check(
        "s : N ; ‹N› : D+ ; «D» : [0-9] ;",
        "hint: the lexer never produces 'D': 'N' comes first and matches all that it matches; make"
            + " it a fragment [shadowed-token]",
        "  '1' is read as 'N'",
        "  related: 'N' wins");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s : IF ; IF : 'if' ; ID : [a-z]+ ;",
        "s : IF ; ID : L+ ; IF : 'if' ; fragment L : [a-z] {ok()}? ;",
        "s : IF ; ID : [a-z]+ {lookUp();} ; IF : 'if' ;",
        "s : IF ; ID : [a-z]+ ; IF : 'if' ; Q : '?' {setType(IF);} ;",
        "s : IF ; ID : [a-z]+ ; IF : 'if' ; Q : '?' -> type(IF) ;",
        "lexer grammar T; options { superClass = Base; } ID : [a-z]+ ; IF : 'if' ;",
        "grammar T; @lexer::members { Token nextToken() { } } s : IF ; ID : [a-z]+ ; IF : 'if' ;",
        "lexer grammar T; ID : [a-z]+ -> mode(M) ; mode M; IF : 'if' ;",
        "grammar T; tokens { INDENT } s : INDENT A ; A : 'a' ;",
        "s : B ; A : 'a' ; B : 'a' EOF ;",
        "s : B ; A : '(' ('(' ('(' ('(' ')')? ')')? ')')? ')' ; B : '(' B? ')' ;",
        "s : A WS? (A | EOF) A? EOF EOF ; A : 'a' ; WS : ' ' -> skip ;"
      })
  void silentWhereTheTokenCouldBeProduced(String text) {
    check(text);
  }

  @Test
  void anAlternativeThatNeedsASkippedToken() {
    check(
        "s : A | «A WS A» ; A : 'a' ; ‹WS› : ' ' -> skip ;",
        "warning: this alternative of 's' can never match: it needs 'WS', which the lexer skips"
            + " [dead-alternative]",
        "  related: the lexer rule of 'WS'");
  }

  @Test
  void inputAfterTheEnd() {
    check(
        "s : «EOF 'a'» | «t 'b'+» | t 'b'? ; t : 'c' EOF ;",
        "warning: this alternative of 's' can never match: 'a' needs input after EOF"
            + " [dead-alternative]",
        "warning: this alternative of 's' can never match: 'b' needs input after 't', which ends in"
            + " EOF [dead-alternative]");
  }

  @Test
  void thousandsOfKeywordsTakeFewSteps() {
    String keywords =
        IntStream.range(0, 2500)
            .mapToObj(n -> "K" + n + " : 'k" + Integer.toString(n * 7919, 36) + "' ;\n")
            .collect(joining());
    Grammar grammar =
        Grammars.antlr("s : ID ;\n" + keywords + "ID : [\\p{L}0-9]+ ; LATE : 'late' ;");
    assertThat(TokenChecks.findings(grammar, Budget.ofSteps(2_000_000))).hasSize(1);
  }

  private static void check(String marked, String... lines) {
    Fixture fixture = new Fixture(marked);
    fixture.check(TokenChecks.findings(Grammars.antlr(fixture.text()), Budget.unlimited()), lines);
  }

  @Test
  void aRuleThatHidesManyTokensGetsTheOneWarning() {
    Fixture fixture =
        new Fixture(
            "s : ID | A | B | C D ; «ID» : [a-z]+ ; ‹A› : 'a' ; B : 'b' ; C : 'c' ; ‹D› : 'd' ;");
    List<Finding> findings =
        TokenChecks.findings(Grammars.antlr(fixture.text()), Budget.unlimited());
    fixture.check(
        findings.subList(0, 1),
        "warning: 'ID' hides 4 tokens, which the lexer never produces: 'A', 'B', 'C' and 'D'; it"
            + " comes first and matches all that they match, so move it below 'D' [shadowed-token]",
        "  'a' is read as 'ID'",
        "  related: the first that it hides",
        "  related: the last that it hides");
    assertThat(findings.stream().skip(1))
        .allMatch(finding -> finding.severity() == Severity.HINT)
        .extracting(finding -> finding.location().excerpt())
        .containsExactly("A", "B", "C", "D");
  }

  @Test
  void commentsOnTheHiddenTokensSilenceThatWarning(@TempDir Path folder) {
    String rules = "grammar G; s : ID EOF ; ID : [a-z]+ ; A : 'a' ; B : 'b' ; C : 'c' ; D : 'd' ;";
    String comment = "/* gramlens: ignore shadowed-token */ $0";
    assertThat(codes(folder, rules.replaceAll("[A-D] : '", comment)))
        .doesNotContain(Code.SHADOWED_TOKEN);
    assertThat(codes(folder, rules.replaceAll("A : '", comment)))
        .filteredOn(Code.SHADOWED_TOKEN::equals)
        .hasSize(4);
  }

  private static List<Code> codes(Path folder, String text) {
    GrammarRef ref = GrammarRef.of(folder.resolve("G.g4")).withText(text);
    return Diagnoser.full(new Workspace().snapshot(), ref, Budget.unlimited()).findings().stream()
        .map(Finding::code)
        .toList();
  }

  @Test
  void theAdviceNamesTheFileOfImportedTokens() {
    Grammar grammar =
        Grammars.linked(
                "G.g4",
                "grammar G; import K; s : ID | A | B | C D ; ID : [a-z]+ ;",
                "K.g4",
                "lexer grammar K; A : 'a' ; B : 'b' ; C : 'c' ; D : 'd' ;")
            .grammar();
    List<Finding> findings = TokenChecks.findings(grammar, Budget.unlimited());
    assertThat(findings.get(0).message()).endsWith("move it below 'D' in K.g4");
    assertThat(findings.get(1).message()).endsWith("move it above 'ID' in G.g4, or delete it");
  }

  @Test
  void aParserInAnotherFileTellsOfThatRuleOnce() {
    Grammar grammar =
        Grammars.linked(
                "P.g4",
                "parser grammar P; options { tokenVocab = L; } s : ID | A | B | C D ;",
                "L.g4",
                "lexer grammar L; ID : [a-z]+ ; A : 'a' ; B : 'b' ; C : 'c' ; D : 'd' ;")
            .grammar();
    assertThat(TokenChecks.findings(grammar, Budget.unlimited()))
        .filteredOn(finding -> finding.code() == Code.DEAD_ALTERNATIVE)
        .extracting(Finding::message)
        .containsExactly(
            "this alternative of 's' can never match: it needs 'A', one of 4 tokens that 'ID'"
                + " hides");
  }
}
