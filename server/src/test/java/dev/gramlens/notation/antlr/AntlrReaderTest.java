package dev.gramlens.notation.antlr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Limits;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.notation.Linked;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AntlrReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
a : ( b ;            ¦ (      ¦ this '(' is never closed; add ')'
a : b ) ;            ¦ )      ¦ this ')' has no '(' before it
a : b                ¦ b      ¦ a ';' must end the rule 'a'
a b ;                ¦ b      ¦ a ':' must follow the name of the rule 'a', not 'b'
a : 'x ;             ¦ 'x ;   ¦ this literal has no closing quote on its line
a : "x" ;            ¦ "x"    ¦ ANTLR's literals take single quotes: write 'x'
a : { b ;            ¦ { b ;  ¦ this '{' is never closed
a : * b ;            ¦ *      ¦ '*' has nothing to repeat here
a : b ; | b ;        ¦ |      ¦ '|' stands outside of any rule
a : [0-9] ;          ¦ [0-9]  ¦ only a lexer rule can match a set of characters
a : '' ;             ¦ ''     ¦ a literal cannot be empty
a : b -> skip ;      ¦ skip   ¦ only a lexer rule can have commands
a : b # X | b b ;    ¦ b b    ¦ this alternative has no '#' label
a : ~b ;             ¦ b      ¦ '~' takes only single tokens
a : b ; A : [z-a] ;  ¦ [z-a]  ¦ the range from 'z' to 'a' is empty
a : b ; A : 'a' -> skp ; ¦ skp ¦ there is no lexer command 'skp'; did you mean 'skip'?
a : b ; A : 'a' | 'c' -> skip ; ¦ skip ¦ commands must end a rule with a single alternative
          a : b ; mode : b ;   ¦ mode   ¦ 'mode' is a keyword of ANTLR, so it cannot name a rule
a : b 😀 ;           ¦ 😀     ¦ '😀' has no meaning here
""")
  void aFaultIsNamedAtItsPlaceAndSpoilsNothingElse(String broken, String place, String message) {
    Linked linked =
        Grammars.linked("T.g4", "grammar T;\ns : a b EOF ;\n" + broken + "\nb : 'b' ;\n");
    assertThat(linked.findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.code()).isEqualTo(Code.SYNTAX_ERROR);
              assertThat(finding.location().excerpt()).isEqualTo(place);
              assertThat(finding.message()).startsWith(message);
            });
    assertThat(linked.grammar().ruleNames()).containsExactly("s", "a", "b");
  }

  @Test
  void codeLabelsAndOptionsMatchNothing() {
    Linked linked =
        Grammars.linked(
            "T.g4",
"""
grammar T;
options { superClass = a.B; language = Java; }
@parser::members { String s = "}"; /* } */ char c = '}'; // }
}
s[int[] xs] returns [int n] throws E locals [int i] @init { # it's {} }
  : x=A ys+=t[xs[0]]*? {p()}?<fail={"no"}> ( options { greedy = false; } : ~(A | 'b') ) EOF # One
  | <assoc=right> . # Two
  ; catch [E e] {} finally {}
t[int k] : 'b' 'c' ;
A options { caseInsensitive = true; } : [a\\]\\p{Greek}] 'x'..'z' ;
""");
    assertThat(linked.findings()).isEmpty();
    assertThat(sentences(linked.grammar(), 4))
        .containsExactly("'b'", "'c'", "A", "A 'c'", "A 'b' 'c' 'c'");
  }

  @Test
  void theFirstDefinitionOverridesImportsEvenInACycle() {
    Linked linked =
        Grammars.linked(
            "T.g4",
            "grammar T; import A, B; s : x y z ; x : 't' ;",
            "A.g4",
            "grammar A; import C; x : 'a' ;",
            "B.g4",
            "grammar B; y : 'b' ; z : 'b' ;",
            "C.g4",
            "grammar C; import A; y : 'c' ;");
    assertThat(linked.findings()).isEmpty();
    assertThat(sentences(linked.grammar(), 3)).containsExactly("'t' 'c' 'b'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
L        ¦ L.g4     ¦ lexer grammar L; PLUS : '+' ; N : [0-9] ;
'lex/L'  ¦ lex/L.g4 ¦ lexer grammar L; PLUS : '+' ; N : [0-9] ;
CLexer   ¦ C.g4     ¦ grammar C; c : N ; PLUS : '+' ; N : [0-9] ;
L        ¦ L.tokens ¦ PLUS=1 N=2 '+'=1
""")
  void aLiteralIsTheTokenThatTheVocabularyGivesIt(String option, String file, String text) {
    Linked linked =
        Grammars.linked(
            "P.g4",
            "parser grammar P; options { tokenVocab = " + option + "; } s : N '+' N ;",
            file,
            text.replace(' ', '\n'));
    assertThat(linked.findings()).isEmpty();
    assertThat(sentences(linked.grammar(), 3)).containsExactly("N PLUS N");
  }

  @Test
  void aMissingVocabularyIsTheOnlyFinding() {
    assertThat(
            Grammars.linked("P.g4", "parser grammar P; options { tokenVocab = L; } s : N '+' N ;")
                .findings())
        .extracting(Finding::code)
        .containsExactly(Code.MISSING_IMPORT);
  }

  @Test
  void namesAreChecked() {
    assertThat(
            Grammars.linked(
                    "T.g4",
                    "grammar T; s : expresion NUMBRE D ; expression : ; s : ; NUMBER : E ->"
                        + " channel(X) ; fragment D : 'd' ;")
                .findings())
        .extracting(finding -> finding.severity().label() + ": " + finding.message())
        .containsExactly(
            "error: 's' is already defined; rename this rule, or join the two with '|'",
            "error: there is no lexer rule 'E'",
            "error: there is no channel 'X'",
            "error: there is no rule 'expresion'; did you mean 'expression'?",
            "warning: no lexer rule produces the token 'NUMBRE'; did you mean 'NUMBER'?",
            "warning: 'D' is a fragment, so the lexer never produces it as a token; delete"
                + " 'fragment', or use a token");
  }

  @Test
  void aTokenGivenByNumberIsUnsupported() {
    Linked linked = Grammars.linked("T.g4", "grammar T; s : A ; A : 'a' ; B : 'b' -> type(1) ;");
    assertThat(linked.findings()).extracting(Finding::code).containsExactly(Code.UNSUPPORTED);
    assertThat(linked.grammar().vocabulary().terminals())
        .extracting(Terminal::kind)
        .contains(Terminal.Kind.PLACEHOLDER);
  }

  @Test
  void aRuleWithATokenAfterEofIsNoEntry() {
    assertThat(Grammars.antlr("s : ID* EOF ; t : '{' s '}' ;").entries()).containsExactly("s");
  }

  @Test
  void nestingHasALimit() {
    assertThat(
            Grammars.linked(
                    "T.g4", "grammar T; s : " + "(".repeat(50_000) + ")".repeat(50_000) + ";")
                .findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("nested more than " + Limits.NESTING);
  }

  private static List<String> sentences(Grammar grammar, int length) {
    return BruteForce.words(grammar.language(grammar.entries().get(0)), length).stream()
        .sorted()
        .map(word -> String.join(" ", grammar.vocabulary().spell(word)))
        .toList();
  }
}
