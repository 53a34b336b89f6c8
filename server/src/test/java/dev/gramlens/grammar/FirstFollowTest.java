package dev.gramlens.grammar;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.testing.NaiveLookahead;
import dev.gramlens.testing.RandomGrammars;
import java.util.BitSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class FirstFollowTest {
  @Test
  void agreesWithPlainIteration() {
    for (int seed = 0; seed < 2000; seed++) {
      Cfg cfg = RandomGrammars.cfg(new Random(seed), 3, 1 + seed % 7);
      NaiveLookahead naive = new NaiveLookahead(cfg);
      FirstFollow sets = cfg.firstFollow();
      for (int symbol : cfg.nonterminals().toArray()) {
        Set<Integer> starts = members(sets.first(symbol));
        if (cfg.isNullable(symbol)) {
          starts.add(NaiveLookahead.EMPTY);
        }
        assertThat(starts).as("%s", cfg).isEqualTo(naive.starts(symbol));
        assertThat(members(sets.follow(symbol))).as("%s", cfg).isEqualTo(naive.follows(symbol));
      }
      for (Production production : cfg.productions()) {
        if (!naive.predicting(production).isEmpty()) {
          assertThat(members(sets.lookahead(production, 0)))
              .as("%s", cfg)
              .isEqualTo(naive.predicting(production));
        }
      }
    }
  }

  private static Set<Integer> members(BitSet set) {
    return set.stream().boxed().collect(toCollection(TreeSet::new));
  }
}
