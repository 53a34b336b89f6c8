package dev.gramlens.sentences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.parsing.Earley;
import dev.gramlens.testing.BruteForce;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RandomWordsTest {
  private final Budget budget = Budget.unlimited();

  @Test
  void wordsOfAnySymbolParseAndFitTheirRoom() {
    Random random = new Random(3);
    for (Cfg cfg : Sources.randomGrammars(300)) {
      Earley parser = new Earley(cfg);
      RandomWords words = new RandomWords(cfg);
      for (int symbol : cfg.nonterminals().filter(cfg.shortest()::isProductive).toArray()) {
        int room = random.nextInt(12);
        Ints word = words.word(symbol, room, random, budget);
        assertThat(word.size()).isLessThanOrEqualTo(cfg.shortest().length(symbol) + room);
        assertThat(parser.accepts(symbol, word, budget)).as("%s in%n%s", word, cfg).isTrue();
      }
    }
  }

  @Test
  void variedWordsDoNotRepeatOrRunDry() {
    assertThat(Sources.first(200, new VariedWords(Sources.language("S -> a S | b"), new Random(1))))
        .hasSize(200)
        .doesNotHaveDuplicates();
  }

  @Test
  void aFiniteLanguageIsGivenInFull() {
    Cfg cfg = Sources.language("S -> a | B B B B B B\nB -> b | c");
    assertThat(Sources.all(new VariedWords(cfg, new Random(1))))
        .containsExactlyInAnyOrderElementsOf(BruteForce.words(cfg, 6));
  }
}
