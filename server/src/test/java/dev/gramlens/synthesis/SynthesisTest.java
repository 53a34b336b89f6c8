package dev.gramlens.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.lookahead.LlK;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.RandomGrammars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SynthesisTest {
  private static final int A = 1;
  private static final int B = 2;
  private static final int START = 3;

  @ParameterizedTest
  @CsvSource({"1, 1, 3, 2", "1, 2, 3, 2", "2, 2, 3, 2", "2, 1, 2, 3", "3, 1, 3, 2"})
  void findsTheSameLeastSizeAsExhaustiveSearch(int k, int rules, int productions, int bodyLength) {
    List<Ints> words = BruteForce.allWords(grammar(1, List.of()), 4);
    Map<Set<Ints>, Integer> leastSizes = new LinkedHashMap<>();
    for (List<Ints> chosen : subsets(allProductions(rules, bodyLength), productions)) {
      Cfg cfg = grammar(rules, chosen);
      if (LlK.holds(cfg, k, Budget.unlimited())) {
        leastSizes.merge(BruteForce.words(cfg, 4), chosen.size(), Math::min);
      }
    }
    List<Set<Ints>> languages = List.copyOf(leastSizes.keySet());
    Random random = new Random(k);
    Set<Boolean> verdicts = new HashSet<>();
    for (int run = 0; run < 60; run++) {
      Set<Ints> near = languages.get(random.nextInt(languages.size()));
      Ints flipped = run % 2 == 0 ? words.get(random.nextInt(words.size())) : Ints.of(START);
      Map<Boolean, List<Ints>> labelled =
          words.stream()
              .filter(word -> random.nextInt(4) > 0)
              .collect(
                  Collectors.partitioningBy(word -> near.contains(word) != word.equals(flipped)));
      Problem problem =
          new Problem(grammar(1, List.of()), labelled.get(true), labelled.get(false), k);
      Optional<Integer> least =
          languages.stream()
              .filter(
                  language ->
                      language.containsAll(problem.accept())
                          && Collections.disjoint(language, problem.reject()))
              .map(leastSizes::get)
              .min(Integer::compare);

      Synthesis.Result result =
          Synthesis.of(
              problem, new Bounds(productions, rules - 1, bodyLength), true, Budget.unlimited());

      assertThat(result.grammar().map(found -> found.productions().size()))
          .as("%s", problem)
          .isEqualTo(least);
      assertThat(result.fewestPossible()).isEqualTo(least.orElse(productions + 1));
      verdicts.add(least.isPresent());
    }
    assertThat(verdicts).hasSize(2);
  }

  @Test
  void cancellationStopsTheSearchWithoutAVerdict() {
    Random random = new Random(1);
    Cfg empty = grammar(1, List.of());
    Map<Boolean, List<Ints>> noise =
        BruteForce.allWords(empty, 6).stream()
            .collect(Collectors.partitioningBy(word -> random.nextBoolean()));
    Budget whole = Budget.unlimited();
    Budget budget =
        whole.reportingTo(
            activity -> {
              if (activity.contains("4 productions")) {
                whole.cancel();
              }
            });

    Synthesis.Result result =
        Synthesis.of(
            new Problem(empty, noise.get(true), noise.get(false), 1),
            new Bounds(30, 10, 4),
            true,
            budget);

    assertThat(result.grammar()).isEmpty();
    assertThat(result.fewestPossible()).isLessThanOrEqualTo(4);
  }

  /** Each is its head and then its body. */
  private static List<Ints> allProductions(int rules, int bodyLength) {
    List<Ints> all =
        new ArrayList<>(IntStream.range(START, START + rules).mapToObj(Ints::of).toList());
    for (int index = 0; all.get(index).size() <= bodyLength; index++) {
      for (int symbol = A; symbol < START + rules; symbol++) {
        all.add(all.get(index).append(symbol));
      }
    }
    return all;
  }

  private static List<List<Ints>> subsets(List<Ints> items, int most) {
    List<List<Ints>> subsets = new ArrayList<>(List.of(List.of()));
    for (Ints item : items) {
      subsets.addAll(
          subsets.stream()
              .filter(subset -> subset.size() < most)
              .map(subset -> Stream.concat(subset.stream(), Stream.of(item)).toList())
              .toList());
    }
    return subsets;
  }

  private static Cfg grammar(int rules, List<Ints> productions) {
    Cfg.Builder builder = RandomGrammars.builder(B, rules);
    productions.forEach(
        production -> builder.add(production.get(0), production.from(1), Origin.NONE));
    return builder.build(START);
  }
}
