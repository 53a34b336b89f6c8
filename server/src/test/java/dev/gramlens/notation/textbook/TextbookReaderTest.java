package dev.gramlens.notation.textbook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Finding;
import dev.gramlens.notation.Linked;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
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
S -> 'S' "else if"        ¦ S else if
`# S -> b ⏎ S -> a`       ¦ a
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
S -> a B                    ¦ no rule defines 'B'
""")
  void namesEachFault(String text, String message) {
    assertThat(Grammars.linked("t.gram", text.replace('⏎', '\n')).findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .startsWith(message);
  }
}
