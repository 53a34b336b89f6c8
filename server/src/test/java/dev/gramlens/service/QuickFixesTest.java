package dev.gramlens.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Severity;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Workspace;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixesTest {
  private static void check(String file, String title, String before, String after) {
    MarkedFile marked = new MarkedFile(file, before).afterTier2();
    assertThat(marked.applied(marked.action(title))).isEqualTo(after);
  }

  @Test
  void correctsOrCreatesAnUndefinedName() {
    check(
        "T.g4",
        "Change to 'item'",
        "grammar T; s : «itme EOF ; item : 'a' ;",
        "grammar T; s : item EOF ; item : 'a' ;");
    check(
        "T.g4",
        "Create the token",
        "grammar T;\ns : «IF ID EOF ;\nID : [a-z]+ ;\n",
        "grammar T;\ns : IF ID EOF ;\nIF : 'if' ;\nID : [a-z]+ ;\n");
    check("t.y", "Declare", "%%\ns : «NUM ;\n", "%token NUM\n%%\ns : NUM ;\n");
    check("t.y", "Create the rule", "%%\ns : «list ;\n", "%%\ns : list ;\nlist : %empty ;\n");
    check(
        "t.bnf", "Create the rule", "<s> ::= «<list>\r\n", "<s> ::= <list>\r\n<list> ::= \"\"\r\n");
  }

  @Test
  void removesAUselessRuleWithItsUsers() {
    check("t.gram", "Remove 'B' and 'A'", "S -> a\n\nA -> B\n\n«B -> b\n", "S -> a\n\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
DEFER   ¦ DEFER : 'defer'
'defer' ¦ DEFER : 'defer'
'+='    ¦ PLUS_EQUALS : '+='
'skip'  ¦ SKIP_2 : 'skip'
'id'    ¦ ID_2 : 'id'
""")
  void addsAnUnknownTokenToTheLexerOfASplitGrammar(String use, String rule) {
    MarkedFile marked =
        new MarkedFile(
                "P.g4", "parser grammar P; options { tokenVocab = L; } s : «" + use + " ID EOF ;")
            .with("L.g4", "lexer grammar L;\nID : [a-z]+ ;\n");
    CodeActionJson action = marked.action("Create the token");
    assertThat(action.title()).endsWith(" in L.g4");
    assertThat(marked.applied(action))
        .isEqualTo("lexer grammar L;\n" + rule + " ;\nID : [a-z]+ ;\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
%type <a> u                ¦ ``
%nterm u                   ¦ ``
%type <a> s u              ¦ %type <a> s
%nterm <a> u s             ¦ %nterm <a> s
%type <a> u <b> s          ¦ %type <b> s
%type <a> s <list<b>> u v  ¦ %type <a> s
%destructor { f(1<2); } u  ¦ ``
%printer { f(); } u <a>    ¦ %printer { f(); } <a>
""")
  void aBisonRuleGoesWithItsDeclarations(String before, String after) {
    check(
        "t.y",
        "Remove 'u' and 'v'",
        before + "\n%%\ns : 'a' ;\n«u : 'b' ;\nv : u ;\n",
        (after.isEmpty() ? "" : after + "\n") + "%%\ns : 'a' ;\n");
  }

  @Test
  void removesAnUnusedToken() {
    String rules = "%%\ns : A ;\n";
    check(
        "t.y",
        "Remove the token 'B'",
        "%token «B 300 \"b\" A\n%left B\n" + rules,
        "%token A\n" + rules);
    check(
        "t.y",
        "Remove the token 'B'",
        "%token A // one\n  «B // two\n" + rules,
        "%token A // one\n" + rules);
    check(
        "t.y",
        "Remove the token 'B'",
        "%token A «B \"b\"\n%left A \"b\"\n" + rules,
        "%token A\n%left A\n" + rules);
    String start = "grammar T;\ns : A EOF ;\n";
    check(
        "T.g4",
        "Remove the token 'B'",
        start + "// Tokens\n/** Spare. */\n«B : 'b' ;\nA : 'a' ;\n",
        start + "// Tokens\nA : 'a' ;\n");
    check(
        "T.g4",
        "Remove the token",
        "grammar T; tokens { «B, A } s : A ;",
        "grammar T; tokens { A } s : A ;");
    check(
        "T.g4",
        "Remove the token",
        "grammar T; tokens { A, «B } s : A ;",
        "grammar T; tokens { A } s : A ;");
  }

  @Test
  void aNewRuleKeepsTheColumnOfAlignedColons() {
    String start = "grammar T;\ns : DEFER IF EOF ;\n";
    check(
        "T.g4",
        "Create the token",
        start.replace("DEFER", "«DEFER") + "IF      : 'if' ;\n",
        start + "DEFER   : 'defer' ;\nIF      : 'if' ;\n");
  }

  @Test
  void leavesTheLastTokenOfAMode() {
    String lexer = "lexer grammar L; A : 'a' -> pushMode(M) ; mode M; «B : 'b' ;";
    String parser = "parser grammar P; options { tokenVocab = L; } s : A EOF ;";
    assertThat(new MarkedFile("L.g4", lexer).with("P.g4", parser).actions("quickfix"))
        .extracting(CodeActionJson::title)
        .containsExactly("Ignore unused-token in 'B'");
  }

  @Test
  void deletesADeadAlternative() {
    String tokens = " ; A : 'a' ; WS : ' ' -> skip ;";
    check(
        "T.g4",
        "Delete this",
        "grammar T; s : A EOF | «A EOF A" + tokens,
        "grammar T; s : A EOF" + tokens);
    check(
        "T.g4",
        "Delete this",
        "grammar T; s\n  : «WS A\n  | A EOF" + tokens,
        "grammar T; s\n  : A EOF" + tokens);
    check(
        "T.g4",
        "Delete this",
        "grammar T; s : x=(A | «WS)EOF" + tokens,
        "grammar T; s : x=A EOF" + tokens);
    check(
        "T.g4",
        "Delete this",
        "grammar T; s\n  : «WS A\n  // good\n  | A EOF" + tokens,
        "grammar T; s\n  :\n  // good\n    A EOF" + tokens);
    check(
        "T.g4",
        "Delete this part",
        "grammar T; s : A «(WS A)*EOF" + tokens,
        "grammar T; s : A EOF" + tokens);
    check("t.gram", "Delete this", "S -> a\nS -> «a\n", "S -> a\n");
    check("t.y", "Delete this", "%%\ns : 'a'\n  | «'a' { f(); }\n  ;\n", "%%\ns : 'a'\n  ;\n");
  }

  @Test
  void movesARuleBelowTheManyTokensThatItHides() {
    String start = "grammar T;\ns : (ID | A | B | C | D) EOF ;\n";
    String keywords = "A : 'a' ;\nB : 'b' ;\nC : 'c' ;\nD : 'd' ; // last\n";
    check(
        "T.g4",
        "Move 'ID' below 'D'",
        start + "// names\n«ID : [a-z]+ ;\n" + keywords,
        start + keywords + "// names\nID : [a-z]+ ;\n");
  }

  @Test
  void addsEof() {
    check(
        "T.g4",
        "Add the entry",
        "grammar T;\n«s : 'a' | 'b' ;\n",
        "grammar T;\nstart : s EOF ;\ns : 'a' | 'b' ;\n");
    check(
        "T.g4",
        "End this",
        "grammar T;\ns : 'a' EOF | «'b' ;\n",
        "grammar T;\ns : 'a' EOF | 'b' EOF ;\n");
  }

  @Test
  void movesAShadowedTokenOnceTier2HasFoundIt() {
    String text =
        "grammar T;\n"
            + "s : IF ID EOF ;\n"
            + "// names\n"
            + "ID : [a-z]+ ;\n"
            + "// a keyword\n"
            + "«IF : 'if' ; // short\n";
    assertThat(new MarkedFile("T.g4", text).actions("quickfix")).isEmpty();
    check(
        "T.g4",
        "Move 'IF' above 'ID'",
        text,
        "grammar T;\n"
            + "s : IF ID EOF ;\n"
            + "// a keyword\n"
            + "IF : 'if' ; // short\n"
            + "// names\n"
            + "ID : [a-z]+ ;\n");
  }

  @Test
  void anIgnoredFindingIsGoneInEachNotation() {
    Map<String, String> files =
        Map.of(
            "T.g4",
            "grammar T;\ns : 'a' EOF ;\n«u : 'b' ;\n",
            "t.y",
            "%%\ns : 'a' ;\n«u : 'b' ;\n",
            "t.gram",
            "S -> «S a | b\n",
            "t.bnf",
            "<s> ::= 'a'\n«<u> ::= 'b'\n",
            "t.ebnf",
            "s = 'a', 'b' ;\n«u = 'b' ;\n");
    files.forEach(
        (file, text) -> {
          MarkedFile marked = new MarkedFile(file, text);
          CodeActionJson ignore = marked.action("Ignore");
          Workspace workspace = new Workspace();
          workspace.open("untitled:/" + file, 1, marked.applied(ignore));
          assertThat(
                  Diagnoser.quick(
                          workspace.snapshot(),
                          GrammarRef.of("untitled:/" + file),
                          Budget.unlimited())
                      .findings())
              .as(file)
              .noneMatch(
                  finding ->
                      finding.severity() == Severity.ERROR
                          || finding.code().id().equals(ignore.diagnostics().get(0).code()));
        });
  }
}
