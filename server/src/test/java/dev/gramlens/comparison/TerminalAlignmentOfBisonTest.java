package dev.gramlens.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.testing.Grammars;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TerminalAlignmentOfBisonTest {
  @Test
  void aStringMatchesTheSameStringBeforeACharacter() {
    Vocabulary both =
        Grammars.linked("a.y", "%token PLUS \"+\"\n%%\ns : '+' PLUS").grammar().vocabulary();
    Vocabulary string = Grammars.linked("b.y", "%%\ns : \"+\"").grammar().vocabulary();
    assertThat(unshared(new Both<>(both, string))).containsExactly("'+'");
    assertThat(unshared(new Both<>(string, both))).containsExactly("'+'");
  }

  private static List<String> unshared(Both<Vocabulary> vocabularies) {
    Alphabet alphabet = TerminalAlignment.of(vocabularies);
    return IntStream.range(0, alphabet.size())
        .filter(letter -> !alphabet.isShared(letter))
        .mapToObj(letter -> alphabet.token(Side.GRAMMAR, letter).spelling())
        .toList();
  }
}
