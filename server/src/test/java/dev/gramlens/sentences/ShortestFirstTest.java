package dev.gramlens.sentences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.testing.BruteForce;
import org.junit.jupiter.api.Test;

class ShortestFirstTest {
  @Test
  void listsWhatBruteForceFindsInOrderAndOnce() {
    for (Cfg cfg : Sources.randomGrammars(400)) {
      assertThat(Sources.all(new ShortestFirst(cfg, 0, 6)))
          .as("%s", cfg)
          .isEqualTo(BruteForce.words(cfg, 6).stream().sorted().toList());
    }
  }

  @Test
  void crossesGapsAndEndsAfterTheLongestWord() {
    Cfg cfg = Sources.language("S -> a | B B\nB -> C C\nC -> c c c c");
    assertThat(Sources.all(new ShortestFirst(cfg, 0, Integer.MAX_VALUE)))
        .extracting(Ints::size)
        .containsExactly(1, 16);
  }

  @Test
  void ambiguityCostsOnlyPolynomialWork() {
    assertThat(Sources.all(new ShortestFirst(Sources.language("S -> S S | a | ε"), 40, 40)))
        .hasSize(1);
  }
}
