package dev.gramlens.comparison.rules;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Guesses which rules correspond. Each stage gives the unmatched rules a key, and pairs two rules
 * that alone have the same one. A wrong guess costs time, never a wrong answer.
 */
final class Matching {
  private static final int UNMATCHED = -1;
  private static final int STRUCTURAL_ROUNDS = 4;

  private final Both<Cfg> languages;

  /** Not needed while names settle everything. */
  private final Both<Lazy<Profiles>> profiles;

  private final List<Both<Integer>> pairs = new ArrayList<>();

  /** A number that both sides share for each letter and each matched nonterminal. */
  private final Both<int[]> colours;

  /** Starts from pairs that are settled, and looks for more if {@code infers}. */
  Matching(Both<Cfg> languages, Set<Both<Integer>> settled, boolean infers, Budget budget) {
    this.languages = languages;
    profiles = languages.map(cfg -> new Lazy<>(() -> new Profiles(cfg)));
    colours =
        languages.map(
            cfg ->
                IntStream.range(0, cfg.symbolCount())
                    .map(symbol -> cfg.isTerminal(symbol) ? symbol : UNMATCHED)
                    .toArray());
    settled.forEach(this::add);
    if (infers) {
      infer(budget);
    }
  }

  private void infer(Budget budget) {
    matchBy((side, symbol) -> languages.get(side).name(symbol), budget);
    matchBy(
        (side, symbol) -> List.of(languages.get(side).name(symbol), profile(side, symbol)), budget);
    matchBy(this::profile, budget);
    for (int round = 0; round < STRUCTURAL_ROUNDS; round++) {
      matchBy((side, symbol) -> List.of(profile(side, symbol), definition(side, symbol)), budget);
      matchBy((side, symbol) -> List.of(profile(side, symbol), places(side, symbol)), budget);
    }
    // An edit changes the profiles of the rules around it, but leaves most of their text.
    for (int round = 0; round < STRUCTURAL_ROUNDS; round++) {
      matchBy(
          (side, symbol) -> List.of(profile(side, symbol).get(0), definition(side, symbol)),
          budget);
    }
  }

  Core core() {
    return new Core(pairs);
  }

  /** Whether the two nonterminals can have the same language, going by their profiles. */
  boolean isPlausible(Both<Integer> pair) {
    return profile(Side.GRAMMAR, pair.grammar()).equals(profile(Side.REFERENCE, pair.reference()));
  }

  /** The pairs that a nonterminal could be in, those with a rule of the same name first. */
  Stream<Both<Integer>> candidates(Side side, int symbol) {
    Cfg other = languages.get(side.other());
    return other
        .nonterminals()
        .boxed()
        .filter(partner -> isPlausible(Core.pair(side, symbol, partner)))
        .sorted(
            Comparator.comparing((Integer partner) -> !other.isRule(partner))
                .thenComparing(
                    partner -> !other.name(partner).equals(languages.get(side).name(symbol)))
                .thenComparing(partner -> -other.productionsOf(partner).size()))
        .map(partner -> Core.pair(side, symbol, partner));
  }

  private Ints profile(Side side, int symbol) {
    return profiles.get(side).get().of(symbol);
  }

  private Set<Ints> definition(Side side, int symbol) {
    return languages.get(side).productionsOf(symbol).stream()
        .map(production -> production.body().map(part -> colours.get(side)[part]))
        .collect(Collectors.toSet());
  }

  /** The head and the neighbours of each use. */
  private Set<Ints> places(Side side, int symbol) {
    int[] colour = colours.get(side);
    Set<Ints> places = new HashSet<>();
    for (Cfg.Use use : languages.get(side).usesOf(symbol)) {
      Production production = use.production();
      Ints around =
          production
              .body()
              .slice(Math.max(0, use.index() - 1), Math.min(production.size(), use.index() + 2));
      places.add(around.append(production.head()).map(part -> colour[part]));
    }
    return places;
  }

  private void matchBy(BiFunction<Side, Integer, Object> key, Budget budget) {
    Both<Map<Object, List<Integer>>> groups = Both.of(side -> groups(side, key, budget));
    groups
        .grammar()
        .forEach(
            (shared, own) -> {
              List<Integer> others = groups.reference().getOrDefault(shared, List.of());
              if (own.size() == 1 && others.size() == 1) {
                add(new Both<>(own.get(0), others.get(0)));
              }
            });
  }

  private Map<Object, List<Integer>> groups(
      Side side, BiFunction<Side, Integer, Object> key, Budget budget) {
    Cfg cfg = languages.get(side);
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    for (int symbol = cfg.terminalCount(); symbol < cfg.symbolCount(); symbol++) {
      if (colours.get(side)[symbol] == UNMATCHED && cfg.isRule(symbol)) {
        budget.spend(1L + cfg.productionsOf(symbol).size());
        groups.computeIfAbsent(key.apply(side, symbol), unused -> new ArrayList<>()).add(symbol);
      }
    }
    return groups;
  }

  private void add(Both<Integer> pair) {
    pairs.add(pair);
    for (Side side : Side.values()) {
      colours.get(side)[pair.get(side)] = pair.grammar();
    }
  }
}
