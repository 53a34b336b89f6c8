package dev.gramlens.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Ints;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.NaiveLookahead;
import dev.gramlens.testing.RandomGrammars;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ContextsTest {
  private static final int LENGTH = 4;
  private static final int HOLE = 3;

  @Test
  void agreesWithEnumeration() {
    for (int seed = 0; seed < 300; seed++) {
      Cfg cfg = overTwoOfThreeTerminals(new Random(seed));
      for (int symbol : cfg.nonterminals().filter(cfg.shortest()::isProductive).toArray()) {
        List<Ints> forms = formsWithAHoleFor(cfg, symbol);
        int cost =
            cfg.contexts().isUseful(symbol)
                ? Math.min(cfg.contexts().cost(symbol), LENGTH)
                : LENGTH;
        assertThat(cost)
            .as("%s", cfg)
            .isEqualTo(forms.stream().mapToInt(form -> form.size() - 1).min().orElse(LENGTH));
        if (cost < LENGTH) {
          Ints form = cfg.shortest().word(cfg.contexts().of(symbol).around(Ints.of(HOLE)));
          assertThat(form.size()).isEqualTo(cost + 1);
          assertThat(forms).as("%s", cfg).contains(form);
        }
      }
    }
  }

  @Test
  void trimmingKeepsTheLanguageAndLeavesOnlyUsefulProductions() {
    for (int seed = 0; seed < 300; seed++) {
      Cfg cfg = RandomGrammars.cfg(new Random(seed));
      Cfg trimmed = cfg.trimmed();
      assertThat(BruteForce.words(trimmed, LENGTH))
          .as("%s", cfg)
          .isEqualTo(BruteForce.words(cfg, LENGTH));
      NaiveLookahead naive = new NaiveLookahead(cfg);
      assertThat((long) trimmed.productions().size())
          .as("%s", cfg)
          .isEqualTo(
              cfg.productions().stream().filter(p -> !naive.predicting(p).isEmpty()).count());
    }
  }

  private static Cfg overTwoOfThreeTerminals(Random random) {
    return RandomGrammars.cfg(random, 3, 1 + random.nextInt(4))
        .keeping(production -> !production.body().contains(HOLE));
  }

  /** The sentences in which the spare terminal stands for one use of the symbol. */
  private static List<Ints> formsWithAHoleFor(Cfg cfg, int symbol) {
    Cfg.Builder builder = cfg.withoutProductions();
    cfg.productions()
        .forEach(production -> builder.add(production.head(), production.body(), Origin.NONE));
    builder.add(symbol, Ints.of(HOLE), Origin.NONE);
    return BruteForce.words(builder.build(cfg.start()), LENGTH).stream()
        .filter(word -> word.stream().filter(token -> token == HOLE).count() == 1)
        .toList();
  }
}
