package dev.gramlens.editing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Span;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructureTest {
  @TempDir Path folder;

  @Test
  void commentsRulesAndModesFold() {
    assertThat(
            Fold.in(
                Caret.in(
                        folder,
                        "G.g4",
"""
lexer grammar G;
// One,
// two.
A : 'a'
  | 'b' ;
mode M;
B : 'b' ;
""")
                    .file()))
        .containsExactly(new Fold(1, 2, true), new Fold(3, 4, false), new Fold(5, 6, false));
  }

  @Test
  void aSelectionGrowsThroughTheRule() {
    Caret caret = Caret.in(folder, "g.gram", "S -> a (b ‸c*) | d\nT -> e");
    assertThat(Selections.around(caret.file(), caret.offset()))
        .map(caret.file().source()::text)
        .containsSubsequence(
            "c",
            "c*",
            "b c*",
            "(b c*)",
            "a (b c*)",
            "S -> a (b c*) | d",
            "S -> a (b c*) | d\nT -> e");
  }

  @Test
  void namesAreColouredByWhatTheyStandFor() {
    Caret caret =
        Caret.in(
            folder, "G.g4", "grammar G; /* x\ny */ s : A 'b' { s } ; A : D ; fragment D : [0-9] ;");
    assertThat(Colouring.of(caret.model(), caret.file()))
        .map(stretch -> stretch.type() + " " + stretch.location().excerpt())
        .containsExactly(
            "KEYWORD grammar",
            "COMMENT /* x",
            "COMMENT y */",
            "FUNCTION s",
            "TYPE A",
            "STRING 'b'",
            "TYPE A",
            "MACRO D",
            "KEYWORD fragment",
            "MACRO D",
            "REGEXP [0-9]");
  }

  @Test
  void aDiagramLeavesOutActionsAndJoinsDefinitions() {
    assertThat(diagram("G.g4", "grammar G; s :‸ x=A {go();} (s | 'b')* # One ; A : 'a' ;"))
        .isEqualTo("sequence(token A, zeroOrMore(choice(rule s, token 'b')))");
    assertThat(diagram("g.gram", "S -> ‸T\nT -> a?\nT -> ε\n"))
        .isEqualTo("choice(optional(token a), sequence())");
  }

  @Test
  void everyPlaceInAHalfTypedFileHasAnAnswer() {
    Map<String, String> texts =
        Map.of(
            "G.g4",
                "grammar G; options { a = b; } /** c */ s[int i] : x=A {y}? ~'b'* # L ; A options {"
                    + " c = d; } : [a] -> type(A) ;",
            "G.g", "s^ : A^ (b! | \"c\")* ; b : (A)=> A ;",
            "g.y", "%{ a %}\n%token <t> A \"a\"\n%%\ns : A { b } %prec A | '+' ; // c\n%%\nd",
            "g.gram", "# gramlens: start S\nS -> a S' | ε\nS' -> ('b')*\n",
            "g.ebnf", "(* c *) s = 2 * \"a\", [t], {t} - \"b\" ; t = ? d ? ;",
            "w.ebnf", "s ::= [a-z]+ 'bc' - t /* c */\nt ::= #x41\n");
    texts.forEach(
        (name, text) ->
            IntStream.rangeClosed(0, text.length())
                .forEach(
                    end -> {
                      Caret caret = Caret.in(folder, name, text.substring(0, end) + "‸");
                      assertThat(Colouring.of(caret.model(), caret.file()))
                          .allMatch(stretch -> stretch.location().span().end() <= end);
                      assertThat(Fold.in(caret.file()))
                          .allMatch(fold -> fold.startLine() < fold.endLine());
                      for (int offset = 0; offset <= end; offset++) {
                        Span cursor = new Span(offset, offset);
                        assertThat(
                                Completion.at(caret.model(), caret.file(), offset)
                                    .replaced()
                                    .contains(cursor))
                            .isTrue();
                        assertThat(Selections.around(caret.file(), offset))
                            .allMatch(span -> span.contains(cursor));
                        Hovers.at(caret.model(), caret.file(), offset, Budget.unlimited())
                            .ifPresent(card -> assertThat(card.markdown()).isNotBlank());
                      }
                    }));
  }

  private String diagram(String name, String marked) {
    Caret caret = Caret.in(folder, name, marked);
    return show(
        Diagram.of(
            WrittenRules.at(caret.model(), caret.file(), caret.offset()), caret.model().grammar()));
  }

  private static String show(Diagram part) {
    return part.kind().id()
        + (part.text() != null
            ? " " + part.text()
            : part.children().stream().map(StructureTest::show).collect(joining(", ", "(", ")")));
  }
}
