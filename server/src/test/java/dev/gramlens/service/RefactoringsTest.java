package dev.gramlens.service;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Span;
import dev.gramlens.refactoring.Refactoring;
import dev.gramlens.refactoring.Replacement;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Workspace;
import java.util.List;
import org.junit.jupiter.api.Test;

class RefactoringsTest {
  private static final String FACTOR = "Left-factor";
  private static final String RECURSION = "Remove left";

  private static void check(String file, String title, String before, String after) {
    MarkedFile marked = new MarkedFile(file, header(file) + before);
    CodeActionJson action = marked.action(title);
    assertThat(marked.applied(action)).isEqualTo(header(file) + after);
    assertThat(action.title()).endsWith("(proved equivalent)");
  }

  private static void refuses(String file, String title, String text, String reason) {
    CodeActionJson action = new MarkedFile(file, header(file) + text).action(title);
    assertThat(action.edit()).isNull();
    assertThat(requireNonNull(action.disabled()).reason()).contains(reason);
  }

  private static String header(String file) {
    return file.endsWith(".g4") ? "grammar T;\r\n" : file.endsWith(".y") ? "%left '^'\n%%\n" : "";
  }

  @Test
  void factorsInEachNotation() {
    check("T.g4", FACTOR, "«s : 'a' 'b' 'c' | 'd' | 'a' 'b' ;", "s : 'a' 'b' 'c'? | 'd' ;");
    check("T.g", FACTOR, "«s : 'a' 'b' | 'a' 'c' ;", "s : 'a' ('b' | 'c') ;");
    check("t.y", FACTOR, "«s : 'a' 'b' | 'a' ;\n", "s : 'a' s_rest ;\ns_rest : 'b' | %empty ;\n");
    check("t.gram", FACTOR, "«S -> a b\nS -> c\nS -> a\n", "S -> a S' | c\nS' -> b | ε\n");
    check(
        "t.bnf",
        FACTOR,
        "«<s> ::= 'a' 'b' | 'a' 'c'\n",
        "<s> ::= 'a' <s_rest>\n<s_rest> ::= 'b' | 'c'\n");
    check("t.ebnf", FACTOR, "«s = 'a', 'b' | 'a' ;\n", "s = 'a', ['b'] ;\n");
  }

  @Test
  void keepsTheAlternativeThatAntlrPrefers() {
    check("T.g4", FACTOR, "«s : 'a' | 'a' 'b' ;", "s : 'a' ( | 'b') ;");
  }

  @Test
  void keepsCommentsLayoutAndLineEnds() {
    check(
        "T.g4",
        FACTOR,
        "«s\r\n  : 'a' 'b' // one\r\n  | 'a' 'c' // two\r\n  | 'd' // three\r\n  ;\r\n",
        "// two\r\ns\r\n  : 'a' ('b' | 'c') // one\r\n  | 'd' // three\r\n  ;\r\n");
    check(
        "t.y",
        RECURSION,
        "«s\n  : s 'a'\n  | 'b'\n  ;\n",
        "s\n  : 'b' s_tail\n  ;\n\ns_tail\n  : 'a' s_tail\n  | %empty\n  ;\n");
  }

  @Test
  void removesLeftRecursionInEachNotation() {
    check("T.g4", RECURSION, "«s : s '+' 'n' | 'n' ;", "s : 'n' ('+' 'n')* ;");
    check("t.gram", RECURSION, "«E -> E '+' n | n\n", "E -> n E'\nE' -> '+' n E' | ε\n");
    check("t.ebnf", RECURSION, "«s ::= s 'a' | 'b' | 'c'\n", "s ::= ('b' | 'c') 'a'*\n");
    check("t.ebnf", RECURSION, "«s = s \"a\" | \"b\" .\n", "s = \"b\" {\"a\"} .\n");
    check(
        "t.gram",
        "Remove indirect",
        "«A -> B a | c\nB -> A b | d\n",
        "A -> d a A' | c A'\nA' -> b a A' | ε\nB -> A b | d\n");
  }

  @Test
  void inlines() {
    check(
        "T.g4",
        "Inline",
        "s : «t 'c' t* ;\nt : 'a' | 'b' ;\n",
        "s : ('a' | 'b') 'c' t* ;\nt : 'a' | 'b' ;\n");
    check("T.g4", "Inline", "s : t 'c' t* ;\n«t : 'a' 'b' ;\n", "s : 'a' 'b' 'c' ('a' 'b')* ;\n");
    check("t.y", "Inline", "s : «t 'c' ;\nt : 'a' | %empty ;\n", "s : 'a' 'c' | 'c' ;\n");
    check("t.ebnf", "Inline", "s = «t, 'c' ;\nt = 'a' | 'b' ;\n", "s = ('a' | 'b'), 'c' ;\n");
  }

  @Test
  void inlinesAnOperandBesideAnOperatorThatGroupsToTheRight() {
    check(
        "T.g4",
        "Inline",
        "e : «n | <assoc=right> e '^' e ;\nn : '0' | '1' ;\n",
        "e : '0' | '1' | <assoc=right> e '^' e ;\n");
  }

  @Test
  void saysWhyItDoesNotInlineAcrossFiles() {
    String root = "grammar T; import P; s : «t EOF ;";
    String part = "parser grammar P; «t : 'a' ;";
    assertThat(
            requireNonNull(
                    new MarkedFile("T.g4", root)
                        .with("P.g4", part.replace("«", ""))
                        .action("Inline")
                        .disabled())
                .reason())
        .startsWith("it is defined in P.g4");
    assertThat(
            requireNonNull(
                    new MarkedFile("P.g4", part)
                        .with("T.g4", root.replace("«", ""))
                        .action("Inline")
                        .disabled())
                .reason())
        .startsWith("it is used in T.g4");
  }

  @Test
  void extracts() {
    check(
        "T.g4",
        "Extract",
        "s : t«('a' | 'b')»t ;\r\nt : 'c' ;\r\n",
        "s : t s_part t ;\r\ns_part : 'a' | 'b' ;\r\nt : 'c' ;\r\n");
    check(
        "T.g4",
        "Extract",
        "s : 'a' «('b' | 'c') »'d' # Only\r\n ;",
        "s : 'a' s_part 'd' # Only\r\n ;\r\n\r\ns_part : 'b' | 'c'\r\n ;");
    check("t.gram", "Extract", "S -> a | «b c | d»\n", "S -> a | S'\nS' -> b c | d\n");
    check(
        "t.bnf",
        "Extract",
        "<s> ::= 'a' «'b' 'c'»\n",
        "<s> ::= 'a' <s_part>\n<s_part> ::= 'b' 'c'\n");
  }

  @Test
  void refusesToLoseWhatIsNotTheLanguage() {
    refuses("T.g4", FACTOR, "«s : 'a' {f();} | 'a' 'b' ;", "an action");
    refuses("T.g4", FACTOR, "«s : 'a' # X | 'a' 'b' # Y ;", "a label");
    refuses("T.g4", "Inline", "s : x=«t ; t : 'a' 'b' ;", "a label");
    refuses("T.g4", "Extract", "s : x=(«'a' | 'b'») ;", "the label 'x'");
    refuses("T.g4", "Extract", "s : {p}? «'a'» 'b' ;", "a predicate");
    refuses("T.g4", RECURSION, "«e : e '*' e | e '+' e | 'n' ;", "precedence");
    refuses("T.g", "Extract", "s : «'a' 'b'^» 'c' ;", "a tree operator");
    refuses("t.y", RECURSION, "«e : e '^' e | 'n' ;", "precedence");
    refuses("t.y", FACTOR, "«e : 'a' %dprec 1 | 'a' 'b' ;", "options");
    refuses("t.gram", RECURSION, "«A -> A a | B A b | c\nB -> ε | d\n", "can match nothing");
  }

  @Test
  void neverOffersWhatIsRefuted() {
    Workspace workspace = new Workspace();
    workspace.open("untitled:/t.gram", 1, "S -> a\nU -> b\n");
    Model model = workspace.snapshot().model(GrammarRef.of("untitled:/t.gram"));
    int last = model.source().text().indexOf('b');
    Refactoring wrong =
        new Refactoring(
            Refactoring.Kind.INLINE,
            "wrong",
            new Refactoring.Edits(
                List.of(new Replacement(new Span(last, last), "b ")), List.of("U")));
    assertThat(
            new RefactoringCheck(workspace.snapshot(), model.source(), model, Budget.unlimited())
                .offer(wrong))
        .isEmpty();
  }
}
