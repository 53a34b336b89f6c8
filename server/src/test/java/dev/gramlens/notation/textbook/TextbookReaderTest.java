package dev.gramlens.notation.textbook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Finding;
import dev.gramlens.notation.Linked;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import java.util.Comparator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextbookReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
S -> a | 'a' b            ¦ a, a b
S → a ⏎ | b ⏎⏎ S ::= c    ¦ a, b, c
S -> "" | a ε | b |       ¦ , a, b
S -> x|'y' a?('|')        ¦ x, y |, y a |
S -> '+''->' (;)? => $    ¦ + -> => $, + -> ; => $
S -> a E'|E' ⏎ E' -> b    ¦ b, a b
S -> ‘a’ E’ | “” ⏎ E′ ⟶ “b”   ¦ , a b
          S -> a epsilon | λ | λ x      ¦ , a epsilon, λ x
          S -> Caf\u00E9 ⏎ Cafe\u0301 -> a ¦ a
          S -> epsilon ⏎ epsilon -> a   ¦ a
          S -> a # a | a // b           ¦ a # a, a // b
          S -> a   # first ⏎ | b // or else this one ¦ a, b
          /* x ⏎ y */ S -> a /* z */ b  ¦ a b
          S -> <a-b> Else ⏎ <a-b> --> E ⏎ E -> a ¦ a Else
          S -> 'S' "else if"        ¦ S else if
`# S -> b ⏎ S -> a`       ¦ a
          S -> lambda x . x | if | i  ¦ if, i, lambda x . x
          S -> T ; ⏎ T -> x ; | y     ¦ y ;, x ; ;
          S -> [ ... ] | . | ... | ;  ¦ ..., ., ;, [ ... ]
          S -> x # num | num          ¦ num, x # num
          S -> (a b) | (c d)          ¦ a b, c d
          S -> a b c D D * ⏎ D -> d ⏎ L -> D D * ¦ a b c d, a b c d d
          S -> realNumber ⏎ realNumber -> REAL_NUMBER ¦ REAL_NUMBER
""")
  void readsTheSentencesThatAreMeant(String text, String sentences) {
    Linked linked = Grammars.linked("t.gram", text.replace('⏎', '\n'));
    assertThat(linked.findings()).isEmpty();
    assertThat(
            BruteForce.words(linked.grammar().language("S"), 5).stream()
                .sorted()
                .map(word -> String.join(" ", linked.grammar().vocabulary().spell(word)))
                .collect(joining(", ")))
        .isEqualTo(sentences);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
S -> ( a                    ¦ this '(' is never closed
S -> a )                    ¦ this ')' has no '(' before it
S -> + a                    ¦ '+' has nothing to repeat
S -> a ⏎ b c                ¦ this line is no rule
S -> trem ⏎ term -> a       ¦ no rule defines 'trem', so it is a terminal (quote it if that is meant); did you mean 'term'?
S -> aSb | ε                  ¦ 'aSb' is read as one terminal; for 3 symbols write 'a S b'
          S -> aS'bS' ⏎ S' -> a         ¦ 'aS'bS'' is read as one terminal; for 4 symbols write 'a S' b S''
          list -> x,list | x            ¦ 'x,list' is read as one terminal; for 3 symbols write 'x , list'
          S -> S + S | a                ¦ this + is read as an operator
          S -> (S) | a                  ¦ these brackets only group
          S -> a S | eps                ¦ 'eps' is read as a terminal
          S -> a T -> b ⏎ T -> b        ¦ this second arrow
          S => a                        ¦ a rule takes the arrow '->', not '=>'
          S -> a B                    ¦ no rule defines 'B'
          S -> S S + | a              ¦ this + is read as an operator
          S -> T T + ⏎ T -> a         ¦ this + is read as an operator
          S -> a S | eps ;            ¦ this ';' is read as text to match
          S -> a <S> | ε              ¦ '<S>' is read as one terminal; for the rule write 'S'
          S -> S* | a                 ¦ this * is read as an operator
          S -> S * (a | b) | a        ¦ this * is read as an operator
          S -> f(S , S) | a           ¦ these brackets only group
          S -> x S y | xy             ¦ 'xy' is read as one terminal; for 2 symbols write 'x y'
          S -> a<S>b | ε              ¦ 'a<S>b' is read as one terminal; for 3 symbols write 'a S b'
          S -> a S | ε;               ¦ this ';' is read as text to match
          S -> a S | ε # done         ¦ '#' and what follows are read as terminals
          S -> a | b | ...            ¦ '...' is read as text to match, not as a range
          S=a                         ¦ a rule takes the arrow '->', not '='
          1. S -> a                   ¦ a rule starts with its name
""")
  void namesEachFault(String text, String message) {
    assertThat(Grammars.linked("t.gram", text.replace('⏎', '\n')).findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .startsWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          S -> aSb | ab | Sa | (S) | S * S | id ¦ S -> a S b | a b | S a | '(' S ')' | S '*' S | id
          S -> S S+ | (S)S | a                  ¦ S -> S S '+' | '(' S ')' S | a
          S -> 0 | ... | 3 | [a-c] | X..Z       ¦ S -> 0 | 1 | 2 | 3 | a | b | c | 'X' | 'Y' | 'Z'
          S -> a T; ⏎ T -> b | S;               ¦ S -> a T ⏎ T -> b | S
          S -> a // done                        ¦ S -> a  // done
          """)
  void theFixesGiveWhatTheStudentMeant(String written, String meant) {
    String text = written.replace('⏎', '\n');
    for (Finding.Fix fix :
        Grammars.linked("t.gram", text).findings().stream()
            .map(finding -> finding.fixes().get(0))
            .sorted(Comparator.comparing(fix -> -fix.location().span().start()))
            .toList()) {
      text =
          text.substring(0, fix.location().span().start())
              + fix.newText()
              + text.substring(fix.location().span().end());
    }
    assertThat(text).isEqualTo(meant.replace('⏎', '\n'));
    assertThat(Grammars.linked("t.gram", text).findings()).isEmpty();
  }
}
