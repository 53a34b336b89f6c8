package dev.gramlens.lexing.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.sentences.ShortestFirst;
import dev.gramlens.sentences.WordSource;
import dev.gramlens.testing.Grammars;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpellerTest {
  private static final String WORDS =
      " ID : [a-z]+ ; N : [0-9]+ ; STR : '\"' ~'\"'* '\"' ; WS : [ \\n]+ -> skip ;";
  private static final String TAGS =
"""
lexer grammar T;
OPEN : '<' -> pushMode(TAG) ; TEXT : ~'<'+ ;
mode TAG; CLOSE : '>' -> popMode ; NAME : [a-z]+ ; S : ' ' -> skip ;
mode ISLAND; LOST : 'x' ;
""";

  private final Budget budget = Budget.ofSteps(10_000_000);

  @Test
  void textIsLaidOutAsPeopleWriteIt() {
    Grammar grammar = Grammars.antlr("s : 'if' 'then' '(' ')' ',' ';' '=' ;" + WORDS);
    assertThat(text(grammar, "ID ( ID , ID ) ;")).isEqualTo("a(b, c);");
    assertThat(text(grammar, "if ID then ID = N , STR")).isEqualTo("if a then b = 1, \"a\"");
  }

  @Test
  void separatorsSuitTheInterpreterToo() {
    Grammar grammar =
        Grammars.antlr("s : ID ; ID : [a-z]+ ; S : ' ' -> Channel(HIDDEN) ; N : '\\n' -> skip ;");
    assertThat(text(grammar, "ID ID")).isEqualTo("a\nb");
  }

  @Test
  void aNameIsNeverAKeyword() {
    assertThat(text(Grammars.antlr("s : 'a' 'c' ;" + WORDS), "ID ID")).isEqualTo("b d");
  }

  @Test
  void aKeywordKeepsItsCase() {
    assertThat(
            text(
                Grammars.antlr(
                    "grammar T; options { caseInsensitive = true; } s : GO ; GO : 'GO' ;" + WORDS),
                "GO ID"))
        .isEqualTo("GO a");
  }

  @Test
  void whiteSpaceThatIsATokenSeparatesNothing() {
    assertThat(text(Grammars.antlr("s : '=' ; ID : [a-z]+ ; SP : ' ' ;"), "ID = ID SP ID"))
        .isEqualTo("a=b c");
  }

  @Test
  void aCommentSeparatesWhereNothingElseCan() {
    assertThat(text(Grammars.antlr("s : ID ; ID : [a-z]+ ; C : '{' .*? '}' -> skip ;"), "ID ID"))
        .isEqualTo("a{}b");
  }

  @Test
  void modesAreFollowedThroughDroppedLexemesAndMore() {
    Grammar grammar =
        Grammars.antlr(
"""
lexer grammar T;
A : 'a' ; TO : '%' -> channel(HIDDEN), mode(M) ;
mode M; B : 'b' ; QUOTE : '"' -> more, pushMode(Q) ;
mode Q; STRING : '"' -> popMode ; ANY : . -> more ;
""");
    assertThat(text(grammar, "A STRING B")).isEqualTo("a%\"\"b");
    assertThat(text(Grammars.antlr(TAGS), "OPEN NAME NAME CLOSE TEXT")).isEqualTo("<a b>a");
  }

  @Test
  void aRareLexemeIsFoundWhereTheUsualOnesFuse() {
    assertThat(
            text(Grammars.antlr("s : A B ; A : [a-z]+ ; B : [a-z]+ '!' | '0123456789' ;"), "A B"))
        .isEqualTo("a0123456789");
  }

  @Test
  void aMissingTextSaysWhy() {
    Grammar plain =
        Grammars.antlr(
            "grammar T; tokens { INDENT } s : ID ; ID : [a-z]+ ; IF : 'if' ; C : '#' ->"
                + " channel(HIDDEN), mode(DEFAULT_MODE) ;");
    assertThat(why(plain, "INDENT")).isEqualTo("only-declared 0: INDENT comes from no lexer rule");
    assertThat(why(plain, "ID IF")).startsWith("shadowed 1: 'if'");
    assertThat(why(plain, "C")).startsWith("hidden 0: ");
    assertThat(
            why(
                Grammars.antlr(
                    "grammar T; options { superClass = B; } tokens { INDENT } s : A ; A : 'a'"
                        + " {indent();} ;"),
                "INDENT"))
        .startsWith("emitted-by-code 0: ");
    Grammar tags = Grammars.antlr(TAGS);
    assertThat(why(tags, "TEXT TEXT")).startsWith("fuses 1: TEXT after TEXT");
    assertThat(why(tags, "TEXT NAME"))
        .isEqualTo(
            "wrong-mode 1: NAME is read only in mode TAG, but after TEXT the lexer is in mode"
                + " DEFAULT_MODE");
    assertThat(why(tags, "LOST")).endsWith("mode ISLAND, which no lexer command leads to");
  }

  @Test
  void withoutALexerTokensStandBetweenSpaces() {
    assertThat(text(Grammars.textbook("S -> id = id"), "id = id")).isEqualTo("id = id");
    assertThat(
            text(
                Grammars.linked("t.y", "%token NUM\n%token LE \"<=\"\n%%\ns : NUM LE NUM '+' ;\n")
                    .grammar(),
                "NUM LE NUM +"))
        .isEqualTo("NUM <= NUM +");
  }

  @Test
  void seedsAndLexemesGiveVariety() {
    Grammar grammar = Grammars.antlr("s : ID ;" + WORDS);
    Speller speller = Speller.of(grammar);
    Ints word = word(grammar, "ID N STR");
    assertThat(speller.lexemes(word.get(1), budget)).startsWith("1", "2", "3");
    assertThat(speller.spell(word, 7, budget)).isEqualTo(speller.spell(word, 7, budget));
    assertThat(
            IntStream.range(0, 10).mapToObj(seed -> speller.spell(word, seed, budget)).distinct())
        .hasSizeGreaterThan(5);
  }

  @Test
  void theWorkForATokenIsSmallAndConstant() {
    Grammar grammar = Grammars.antlr("s : ',' ;" + WORDS);
    text(grammar, "ID , N");
    long before = budget.steps();
    text(grammar, "ID , N ".repeat(1000));
    assertThat(budget.steps() - before).isLessThan(3000 * 200);
  }

  @Test
  void restrictionKeepsTheSentencesThatTheModesAllow() {
    Grammar grammar =
        Grammars.linked(
                "P.g4",
                "parser grammar P; options { tokenVocab = T; } s : t t t ; t : OPEN | CLOSE | NAME"
                    + " | LOST ;",
                "T.g4",
                TAGS)
            .grammar();
    WordSource words =
        new ShortestFirst(Speller.of(grammar).restrict(grammar.language("s"), budget), 0, 5);
    assertThat(
            Stream.generate(() -> words.next(budget))
                .takeWhile(Optional::isPresent)
                .map(word -> String.join(" ", grammar.vocabulary().spell(word.orElseThrow()))))
        .containsExactlyInAnyOrder("OPEN CLOSE OPEN", "OPEN NAME CLOSE", "OPEN NAME NAME");
  }

  private String text(Grammar grammar, String tokens) {
    Spelling spelling = Speller.of(grammar).spell(word(grammar, tokens), budget);
    return spelling.found().orElseGet(spelling::toString);
  }

  private String why(Grammar grammar, String tokens) {
    Spelling.Missing missing =
        (Spelling.Missing) Speller.of(grammar).spell(word(grammar, tokens), budget);
    return missing.reason().id() + " " + missing.position() + ": " + missing.message();
  }

  private static Ints word(Grammar grammar, String tokens) {
    return Ints.of(
        Stream.of(tokens.split(" "))
            .mapToInt(token -> grammar.vocabulary().spelled(token).orElseThrow().id())
            .toArray());
  }
}
