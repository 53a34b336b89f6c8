package dev.gramlens.ambiguity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.ambiguity.noncanonical.NoncanonicalFilter;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.RandomGrammars;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RejoiningTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 400);

  @Test
  void neverDismissesEveryPartingOfAnAmbiguousGrammar() {
    int ambiguous = 0;
    int met = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Cfg cfg = RandomGrammars.cfg(new Random(seed)).trimmed();
      if (BruteForce.trees(cfg, 5, 2).get(cfg.start()).containsValue(2L)) {
        List<Rejoining.Outcome> outcomes =
            NoncanonicalFilter.run(cfg, Budget.unlimited()).partings().stream()
                .map(parting -> Rejoining.follow(cfg, parting, Budget.unlimited()).outcome())
                .toList();
        assertThat(outcomes)
            .as("%s", cfg)
            .containsAnyOf(Rejoining.Outcome.MEET, Rejoining.Outcome.UNDECIDED);
        ambiguous++;
        met += outcomes.contains(Rejoining.Outcome.MEET) ? 1 : 0;
      }
    }
    assertThat(met).isGreaterThan(ambiguous * 9 / 10);
  }
}
