package dev.gramlens.grammar;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Ints;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.RandomGrammars;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EndOfInputTest {
  private static final int LENGTH = 3;
  private static final int MOST_ENDS = 3;
  private static final long CAP = 3;

  @Test
  void keepsTheWordsThatOnlyEofFollows() {
    int sentences = 0;
    for (int seed = 0; seed < 300; seed++) {
      Cfg cfg = withEnds(new Random(seed));
      Cfg removed = EndOfInput.remove(cfg);
      assertThat(removed.usesOf(Terminal.END)).isEmpty();
      Map<Ints, Long> actual = BruteForce.trees(removed, LENGTH, CAP).get(removed.start());
      Map<Ints, Long> expected = sentences(cfg, LENGTH + MOST_ENDS);
      // A derivation may need more EOFs than were enumerated, so there may be more trees.
      expected.forEach(
          (word, trees) ->
              assertThat(actual.getOrDefault(word, 0L))
                  .as("%s in %s", word, cfg)
                  .isGreaterThanOrEqualTo(trees));
      assertThat(actual.keySet()).as("%s", cfg).isEqualTo(sentencesWithAnyNumberOfEnds(cfg));
      sentences += actual.size();
    }
    assertThat(sentences).isGreaterThan(300);
  }

  @Test
  void addsNoAmbiguity() {
    // N0 -> N1 N1 and N1 -> a | EOF
    Cfg.Builder builder = RandomGrammars.builder(1, 2);
    builder.add(2, Ints.of(3, 3), Origin.NONE);
    builder.add(3, Ints.of(1), Origin.NONE);
    builder.add(3, Ints.of(Terminal.END), Origin.NONE);
    Cfg removed = EndOfInput.remove(builder.build(2));
    assertThat(BruteForce.trees(removed, LENGTH, CAP).get(removed.start()))
        .isEqualTo(Map.of(Ints.EMPTY, 1L, Ints.of(1), 1L, Ints.of(1, 1), 1L));
  }

  /** A random grammar in which EOF takes the place of the third terminal. */
  private static Cfg withEnds(Random random) {
    Cfg cfg = RandomGrammars.cfg(random, 3, 1 + random.nextInt(3));
    Cfg.Builder builder = cfg.withoutProductions();
    cfg.productions()
        .forEach(
            p ->
                builder.add(
                    p.head(),
                    p.body().map(symbol -> symbol == 3 ? Terminal.END : symbol),
                    Origin.NONE));
    return builder.build(cfg.start());
  }

  private static Map<Ints, Long> sentences(Cfg cfg, int lengthWithEnds) {
    Map<Ints, Long> found = new HashMap<>();
    BruteForce.trees(cfg, lengthWithEnds, CAP)
        .get(cfg.start())
        .forEach(
            (word, trees) -> {
              Ints tokens = beforeEnd(word);
              if (tokens.size() <= LENGTH
                  && word.from(tokens.size()).stream().allMatch(token -> token == Terminal.END)) {
                found.merge(tokens, trees, (a, b) -> Math.min(CAP, a + b));
              }
            });
    return found;
  }

  /** Iterates the equations on words in which a run of EOFs counts as one. */
  private static Set<Ints> sentencesWithAnyNumberOfEnds(Cfg cfg) {
    List<Set<Ints>> words =
        IntStream.range(0, cfg.symbolCount())
            .<Set<Ints>>mapToObj(
                symbol ->
                    new HashSet<>(cfg.isTerminal(symbol) ? Set.of(Ints.of(symbol)) : Set.of()))
            .toList();
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Production production : cfg.productions()) {
        Set<Ints> prefixes = Set.of(Ints.EMPTY);
        for (int symbol : production.body().array()) {
          prefixes =
              prefixes.stream()
                  .flatMap(
                      prefix ->
                          words.get(symbol).stream()
                              .flatMap(suffix -> join(prefix, suffix).stream()))
                  .collect(toSet());
        }
        changed |= words.get(production.head()).addAll(prefixes);
      }
    }
    return words.get(cfg.start()).stream().map(EndOfInputTest::beforeEnd).collect(toSet());
  }

  private static Optional<Ints> join(Ints prefix, Ints suffix) {
    if (prefix.contains(Terminal.END)) {
      return beforeEnd(suffix).isEmpty() ? Optional.of(prefix) : Optional.empty();
    }
    return Optional.of(prefix.concat(suffix)).filter(word -> beforeEnd(word).size() <= LENGTH);
  }

  private static Ints beforeEnd(Ints word) {
    return Ints.of(word.stream().takeWhile(token -> token != Terminal.END).toArray());
  }
}
