package dev.gramlens.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Severity;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Workspace;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QuickFixesTest {
  private static void check(String file, String title, String before, String after) {
    ActionBench bench = new ActionBench(file, before).afterTier2();
    assertThat(bench.applied(bench.action(title))).isEqualTo(after);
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
    assertThat(new ActionBench("T.g4", text).actions("quickfix")).isEmpty();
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
          ActionBench bench = new ActionBench(file, text);
          CodeActionJson ignore = bench.action("Ignore");
          Workspace workspace = new Workspace();
          workspace.open("untitled:/" + file, 1, bench.applied(ignore));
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
