package dev.gramlens.comparison.proofs.lemmas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.RandomGrammars;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The prover and the checker both take the cases from here, so no replay would show a fault. */
class PhrasesTest {
  private static final int LENGTH = 5;

  private final Random random = new Random(Long.getLong("seed", 1));

  @Test
  void theCasesOfAPhraseHaveExactlyItsNonEmptyWords() {
    int definedWithWords = 0;
    int pairs = Integer.getInteger("pairs", 100);
    for (int run = 0; run < pairs; run++) {
      Both<Cfg> languages = Both.of(side -> RandomGrammars.cfg(random, 2, 1 + random.nextInt(3)));
      int symbols = new Joint(languages).symbolCount() + 2;
      Joint joint = new Joint(languages, List.of(forms(symbols), forms(symbols)));
      List<Map<Ints, Long>> table = BruteForce.trees(joint.cfg(), LENGTH, 1);
      for (Side side : Side.values()) {
        assertThat(table.get(joint.start(side)).keySet())
            .isEqualTo(BruteForce.words(languages.get(side), LENGTH));
      }
      Phrases phrases = new Phrases(joint, forms(symbols));
      List<Map<Ints, Long>> nonEmpty =
          IntStream.range(0, phrases.size())
              .mapToObj(phrase -> withoutEmpty(words(phrases.symbols(phrase), table)))
              .toList();
      for (int phrase = 0; phrase < phrases.size(); phrase++) {
        Set<Ints> byCases = new HashSet<>();
        phrases.cases(phrase).forEach(parts -> byCases.addAll(words(parts, nonEmpty).keySet()));
        assertThat(byCases)
            .as("%s in%n%s", phrases.symbols(phrase), joint.cfg())
            .isEqualTo(nonEmpty.get(phrase).keySet());
      }
      definedWithWords += nonEmpty.get(symbols - 1).isEmpty() ? 0 : 1;
    }
    assertThat(definedWithWords).isGreaterThan(pairs / 4);
  }

  private List<Ints> forms(int symbols) {
    return Stream.generate(() -> Ints.of(random.ints(random.nextInt(4), 1, symbols).toArray()))
        .limit(random.nextInt(4))
        .toList();
  }

  private static Map<Ints, Long> withoutEmpty(Map<Ints, Long> words) {
    Map<Ints, Long> rest = new HashMap<>(words);
    rest.remove(Ints.EMPTY);
    return rest;
  }

  private static Map<Ints, Long> words(Ints form, List<Map<Ints, Long>> table) {
    return BruteForce.wordsOf(form, table, LENGTH, 1);
  }
}
