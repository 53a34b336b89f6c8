package dev.gramlens.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.NaiveLookahead;
import dev.gramlens.testing.RandomGrammars;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortestTest {
  private static final int LENGTH = 4;

  @Test
  void agreesWithEnumeration() {
    for (int seed = 0; seed < 500; seed++) {
      Cfg cfg = RandomGrammars.cfg(new Random(seed));
      List<Map<Ints, Long>> words = BruteForce.trees(cfg, LENGTH, 1);
      NaiveLookahead naive = new NaiveLookahead(cfg);
      for (int symbol : cfg.nonterminals().toArray()) {
        int shortest =
            words.get(symbol).keySet().stream().mapToInt(Ints::size).min().orElse(LENGTH + 1);
        assertThat(Math.min(cfg.shortest().length(symbol), LENGTH + 1))
            .as("%s", cfg)
            .isEqualTo(shortest);
        assertThat(cfg.shortest().isProductive(symbol))
            .as("%s", cfg)
            .isEqualTo(!naive.starts(symbol).isEmpty());
        if (shortest <= LENGTH) {
          Ints word = cfg.shortest().word(Ints.of(symbol));
          assertThat(word.size()).isEqualTo(shortest);
          assertThat(words.get(symbol)).as("%s", cfg).containsKey(word);
        }
      }
    }
  }

  @Test
  void refusesAWordThatDoublesWithEachRule() {
    int rules = 80;
    Cfg.Builder builder = RandomGrammars.builder(1, rules);
    for (int head = 2; head < rules + 2; head++) {
      builder.add(head, Ints.of(head - 1, head - 1), Origin.NONE);
    }
    Shortest shortest = builder.build(rules + 1).shortest();
    assertThat(shortest.isProductive(rules + 1)).isTrue();
    assertThatThrownBy(() -> shortest.word(Ints.of(rules + 1)))
        .isInstanceOf(Budget.Exhausted.class);
  }
}
