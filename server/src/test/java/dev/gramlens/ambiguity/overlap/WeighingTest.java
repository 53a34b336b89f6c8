package dev.gramlens.ambiguity.overlap;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The properties {@code grammars} and {@code seed} make a long run of it. */
class WeighingTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 200);

  private final Random random = new Random(Long.getLong("seed", 1));

  @Test
  void noAmbiguousGrammarIsProvedByWeights() {
    int proved = 0;
    int ambiguous = 0;
    for (int run = 0; run < GRAMMARS; run++) {
      Cfg cfg = Grammars.textbook(counting()).language("S");
      // Only the grammars on which the weights have the last word.
      if (!Overlaps.rivalsLeft(cfg, Budget.unlimited()).orElse(List.of()).isEmpty()) {
        boolean hasTwoTrees = BruteForce.trees(cfg, 16, 2).get(cfg.start()).containsValue(2L);
        if (Overlaps.provesUnambiguous(cfg, Budget.unlimited())) {
          assertThat(hasTwoTrees).as("%s", cfg).isFalse();
          proved++;
        }
        ambiguous += hasTwoTrees ? 1 : 0;
      }
    }
    assertThat(proved).isGreaterThan(GRAMMARS / 20);
    assertThat(ambiguous).isGreaterThan(GRAMMARS / 20);
  }

  /** The grammars have empty, cyclic and unproductive rules, and the forms may be empty. */
  @Test
  void separatedFormsShareNoWord() {
    int separated = 0;
    for (int run = 0; run < GRAMMARS; run++) {
      Cfg cfg = RandomGrammars.cfg(random, 2, 3);
      // The larger weights wrap around the modulus.
      int heaviest = random.nextBoolean() ? 4 : 100;
      Ints weights = Ints.of(random.ints(cfg.terminalCount(), -heaviest, heaviest + 1).toArray());
      Weighing weighing = new Weighing(cfg, weights, Budget.unlimited());
      List<Map<Ints, Long>> table = BruteForce.trees(cfg, 6, 1);
      for (int pair = 0; pair < 20; pair++) {
        Ints one = form(cfg);
        Ints other = form(cfg);
        if (weighing.separates(one, other)) {
          Map<Ints, Long> ofOne = BruteForce.wordsOf(one, table, 6, 1);
          Map<Ints, Long> ofOther = BruteForce.wordsOf(other, table, 6, 1);
          assertThat(Collections.disjoint(ofOne.keySet(), ofOther.keySet()))
              .as("%s and %s with the weights %s in%n%s", one, other, weights, cfg)
              .isTrue();
          separated += ofOne.isEmpty() || ofOther.isEmpty() ? 0 : 1;
        }
      }
    }
    assertThat(separated).isGreaterThan(GRAMMARS);
  }

  /** With 70 levels the weight overflows a long; with fewer it is near the largest bound. */
  @ParameterizedTest
  @ValueSource(ints = {19, 20, 21, 70})
  void aHeavyWordIsNotSeparatedFromItself(int levels) {
    String doubling =
        IntStream.range(0, levels)
            .mapToObj(level -> "R%d -> R%d R%2$d\n".formatted(level, level + 1))
            .collect(joining());
    Cfg cfg = Grammars.textbook(doubling + "R" + levels + " -> x").language("R0");
    Ints body = cfg.productionsOf(cfg.start()).get(0).body();
    assertThat(new Weighings(cfg, Budget.unlimited()).separate(Ints.of(cfg.start()), body))
        .isFalse();
  }

  /** The only common word has 169 tokens, beyond the reach of brute force. */
  @Test
  void aLongCommonWordIsNotMissed() {
    String grammar =
        "S -> T | U\nT -> x T y | z\nU -> x U y y | %s z".formatted("x ".repeat(42).strip());
    assertThat(
            Overlaps.provesUnambiguous(
                Grammars.textbook(grammar).language("S"), Budget.unlimited()))
        .isFalse();
  }

  private Ints form(Cfg cfg) {
    return Ints.of(random.ints(random.nextInt(4), 1, cfg.symbolCount()).toArray());
  }

  /** Rules that wrap themselves or each other in a few tokens, as in exercises on counting. */
  private String counting() {
    Supplier<String> before =
        () -> (random.nextInt(8) == 0 ? "b " : "a ").repeat(random.nextInt(3));
    Supplier<String> after = () -> (random.nextInt(8) == 0 ? " a" : " b").repeat(random.nextInt(4));
    UnaryOperator<String> wrapped = middle -> before.get() + middle + after.get();
    return "S -> %s | %s\nT -> %s | %s\nU -> %s | %s"
        .formatted(
            wrapped.apply(random.nextBoolean() ? "S" : "U"), wrapped.apply("T"),
            wrapped.apply("T"), wrapped.apply(random.nextInt(4) == 0 ? "U" : "ε"),
            wrapped.apply(random.nextInt(4) == 0 ? "T" : "U"), wrapped.apply("ε"));
  }
}
