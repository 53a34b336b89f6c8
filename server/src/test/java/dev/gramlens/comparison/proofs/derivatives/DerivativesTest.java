package dev.gramlens.comparison.proofs.derivatives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.RandomGrammars;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DerivativesTest {
  private static final int LENGTH = 4;

  @Test
  void derivativesHaveExactlyTheWordsThatFollowTheirToken() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Both<Cfg> languages = Both.of(side -> RandomGrammars.cfg(random, 2, 1 + random.nextInt(3)));
      Derivatives derivatives = new Derivatives(languages, Budget.unlimited());
      List<Map<Ints, Long>> words = BruteForce.trees(derivatives.cfg(), LENGTH, 1);
      for (Side side : Side.values()) {
        assertThat(words.get(derivatives.grammar().start(side)).keySet())
            .isEqualTo(BruteForce.words(languages.get(side), LENGTH));
      }
      for (int symbol = 0; symbol < derivatives.cfg().symbolCount(); symbol++) {
        Ints form = Ints.of(symbol, random.nextInt(derivatives.cfg().symbolCount()));
        for (Ints tried : List.of(form.slice(0, 1), form)) {
          assertThat(byDerivatives(tried, derivatives, words))
              .as("%s in %s", tried, languages)
              .isEqualTo(wordsOf(tried, words));
        }
      }
    }
  }

  private static Set<Ints> byDerivatives(
      Ints form, Derivatives derivatives, List<Map<Ints, Long>> words) {
    Set<Ints> found = new HashSet<>(derivatives.isNullable(form) ? Set.of(Ints.EMPTY) : Set.of());
    for (int token : derivatives.firstTokens(form)) {
      derivatives
          .after(token, List.of(form), Budget.unlimited())
          .forEach(rest -> found.addAll(wordsOf(Ints.of(token).concat(rest), words)));
    }
    return found;
  }

  private static Set<Ints> wordsOf(Ints form, List<Map<Ints, Long>> words) {
    return BruteForce.wordsOf(form, words, LENGTH, 1).keySet();
  }
}
