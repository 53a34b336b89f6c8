package dev.gramlens.editing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HoversTest {
  @TempDir Path folder;

  @Test
  void aRuleShowsItsCommentItsSetsAndAnExample() {
    assertThat(
            card(
                    "G.g4",
"""
grammar G;
s : it‸em+ EOF ;
// One entry.
item : ID '=' ID? ; // The value is optional.
ID : [a-z]+ ;
""")
                .plainText())
        .isEqualTo(
"""
// One entry.
item : ID '=' ID? ; // The value is optional.

Nullable: no
FIRST: ID
FOLLOW: EOF ID
Shortest example: a=\
""");
  }

  @Test
  void aTokenShowsALexeme() {
    assertThat(card("G.g4", "grammar G; s : ‸HEX EOF ; HEX : '0x' [0-9] ;").plainText())
        .containsPattern("Example: 0x\\d");
  }

  @Test
  void otherNotationsAreDescribedAlike() {
    assertThat(card("g.y", "%token N\n%%\ns : ‸list ';' ;\nlist : %empty | list N ;").plainText())
        .contains("Nullable: yes", "FIRST: N", "the empty text");
    assertThat(card("g.bnf", "<s> ::= <‸a b> \"z\"\n<a b> ::= \"x\" | \"y\"\n").plainText())
        .contains("FIRST: 'x' 'y'", "FOLLOW: 'z'");
    assertThat(card("g.gram", "S -> ‸T\nT -> a T\nT -> b T\n").plainText())
        .contains("T -> a T\nT -> b T", "no finite input");
  }

  @Test
  void noExampleRestsOnABrokenRule() {
    assertThat(card("G.g4", "grammar G; ‸s : t EOF ; t : ( ;").plainText())
        .contains("may be inexact")
        .doesNotContain("example");
  }

  @Test
  void grammarTextCannotLeaveItsCodeSpans() {
    assertThat(card("g.gram", "# ``` *bold*\n‸S -> '`*x*`'\n").markdown())
        .startsWith("````\n# ``` *bold*\nS -> '`*x*`'\n````\n")
        .contains("FIRST: `` '`*x*`' ``");
  }

  @Test
  void aLargeLexerGivesTextOnceItIsPrepared() {
    String keywords =
        IntStream.range(0, 300)
            .mapToObj(n -> "K%d : 'hovered%d' ;\n".formatted(n, n))
            .collect(joining());
    Caret caret = Caret.in(folder, "G.g4", "grammar G;\n‸s : K7 EOF ;\n" + keywords);
    Supplier<String> card =
        () ->
            Hovers.at(caret.model(), caret.file(), caret.offset(), Budget.unlimited())
                .orElseThrow()
                .plainText();

    assertThat(card.get()).contains("Shortest example, as tokens: K7");
    Hovers.prepare(caret.model(), Budget.unlimited());
    assertThat(card.get()).contains("Shortest example: hovered7");
  }

  private Card card(String name, String marked) {
    Caret caret = Caret.in(folder, name, marked);
    return Hovers.at(caret.model(), caret.file(), caret.offset(), Budget.unlimited()).orElseThrow();
  }
}
