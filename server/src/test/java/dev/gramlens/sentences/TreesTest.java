package dev.gramlens.sentences;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import dev.gramlens.testing.BruteForce;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreesTest {
  private static final int LONGEST = 4;
  private static final long CAP = 300;

  private final Budget budget = Budget.unlimited();

  @Test
  void eachWordHasOneIndexForEachOfItsTrees() {
    int cyclic = 0;
    for (Cfg cfg : Sources.randomGrammars(300)) {
      Map<Ints, Long> expected = BruteForce.trees(cfg, LONGEST, CAP).get(cfg.start());
      Trees trees = new Trees(cfg);
      for (int length = 0; length <= LONGEST; length++) {
        int size = length;
        Map<Ints, Long> ofLength = new HashMap<>(expected);
        ofLength.keySet().removeIf(word -> word.size() != size);
        Map<Ints, Long> found = new HashMap<>();
        Sources.all(trees.from(BigInteger.ZERO, length, length))
            .forEach(word -> found.merge(word, 1L, (a, b) -> Math.min(CAP, a + b)));
        if (trees.count(length, budget).isPresent()) {
          assertThat(found).as("%s", cfg).isEqualTo(ofLength);
        } else {
          cyclic++;
          assertThat(found.keySet()).as("%s", cfg).isEqualTo(ofLength.keySet());
        }
      }
    }
    assertThat(cyclic).isGreaterThan(20);
  }

  @Test
  void countsAgreeWithTheParserAlsoOnInfinity() {
    for (Cfg cfg : Sources.randomGrammars(300)) {
      Earley parser = new Earley(cfg);
      List<Optional<BigInteger>> sums =
          new ArrayList<>(Collections.nCopies(LONGEST + 1, Optional.of(BigInteger.ZERO)));
      for (Ints word : BruteForce.words(cfg, LONGEST)) {
        Optional<BigInteger> count = ((Forest) parser.parse(word, budget)).count(budget);
        sums.set(word.size(), sums.get(word.size()).flatMap(sum -> count.map(sum::add)));
      }
      Trees trees = new Trees(cfg);
      assertThat(
              IntStream.rangeClosed(0, LONGEST)
                  .mapToObj(length -> trees.count(length, budget))
                  .toList())
          .as("%s", cfg)
          .isEqualTo(sums);
    }
  }

  @Test
  void longSamplesParse() {
    for (Cfg cfg : Sources.randomGrammars(150)) {
      Earley parser = new Earley(cfg);
      assertThat(Sources.first(3, new Trees(cfg).sample(21, new Random(1))))
          .allMatch(word -> word.size() == 21 && parser.accepts(word, budget));
    }
  }

  @Test
  void binaryTreesAreCountedByCatalanNumbers() {
    BigInteger catalan = BigInteger.ONE;
    for (int n = 0; n < 99; n++) {
      catalan = catalan.multiply(BigInteger.valueOf(4L * n + 2)).divide(BigInteger.valueOf(n + 2L));
    }
    assertThat(new Trees(Sources.language("S -> S S | a")).count(100, budget)).contains(catalan);
  }

  @Test
  void indicesOfManyDigitsAreExact() {
    Trees trees = new Trees(Sources.language("S -> B S | B\nB -> a | b"));
    BigInteger index = new BigInteger(200, new Random(2));
    String digits =
        trees.word(200, index, budget).stream()
            .mapToObj(token -> String.valueOf(token - 1))
            .collect(joining());
    assertThat(new BigInteger(digits, 2)).isEqualTo(index);
  }

  @Test
  void samplingIsUniformOverTreesAndNotOverAlternatives() {
    Trees trees = new Trees(Sources.language("S -> a a a a | B B B B\nB -> b | c"));
    Random random = new Random(5);
    Map<Ints, Integer> draws = new HashMap<>();
    for (int round = 0; round < 17_000; round++) {
      draws.merge(trees.sample(4, random).next(budget).orElseThrow(), 1, Integer::sum);
    }
    assertThat(draws.values()).hasSize(17).allMatch(times -> Math.abs(times - 1000) < 120);
    assertThat(Sources.all(trees.sample(4, random))).hasSize(17).doesNotHaveDuplicates();
  }

  @Test
  void aTableSurvivesRunningOutOfSteps() {
    Cfg cfg = Sources.language("S -> a S b S | ε");
    Trees trees = new Trees(cfg);
    assertThat(Budget.ofSteps(500).run(few -> trees.count(80, few))).isEmpty();
    assertThat(trees.count(80, budget)).isEqualTo(new Trees(cfg).count(80, budget));
  }
}
