package dev.gramlens.comparison.regular;

import dev.gramlens.automata.Dfa;
import dev.gramlens.comparison.search.AutomatonGuesser;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds regular languages that the nonterminals of a grammar are sure to derive.
 *
 * <p>A recursive nonterminal gets the automaton that its short words suggest. The others, and those
 * without a guess, grow from their productions. A guess that the productions then do not bear out
 * is dropped, and all starts again, until the rest bear each other out.
 */
final class Approximation {
  private final Cfg cfg;
  private final AutomatonGuesser guesser;
  private final Digraph uses;

  /** The useful nonterminals, grouped by mutual recursion, each group after those that it uses. */
  private final List<int[]> groups;

  Approximation(Cfg cfg) {
    this.cfg = cfg;
    guesser = new AutomatonGuesser(cfg);
    uses = cfg.useGraph();
    BitSet reachable = uses.reachableFrom(cfg.start());
    groups =
        uses.components().stream()
            .filter(group -> !cfg.isTerminal(group[0]) && reachable.get(group[0]))
            .toList();
  }

  /**
   * Guesses from prefixes and suffixes of {@code depth} letters, and grows up to {@code passes}
   * times.
   */
  Bounds bounds(int depth, int passes, Budget budget) {
    Bounds bounds = new Bounds(cfg, budget);
    for (int[] group : groups) {
      if (uses.isCyclic(group)) {
        solve(group, guesses(group, depth, budget), passes, bounds, budget);
      } else {
        bounds.grow(Ints.of(group), true, budget);
      }
    }
    return bounds;
  }

  private Map<Integer, Dfa> guesses(int[] group, int depth, Budget budget) {
    Map<Integer, Dfa> guesses = new TreeMap<>();
    for (int member : group) {
      guesser.guess(member, depth, budget).ifPresent(guess -> guesses.put(member, guess));
    }
    return guesses;
  }

  private void solve(
      int[] group, Map<Integer, Dfa> guesses, int passes, Bounds bounds, Budget budget) {
    Dfa nothing = Dfa.of(List.of(), budget);
    do {
      Arrays.stream(group)
          .forEach(member -> bounds.assume(member, guesses.getOrDefault(member, nothing)));
      Ints rest =
          Ints.of(Arrays.stream(group).filter(member -> !guesses.containsKey(member)).toArray());
      for (int pass = 0; pass < passes; pass++) {
        boolean grewRight = bounds.grow(rest, true, budget);
        boolean grewLeft = bounds.grow(rest, false, budget);
        if (!grewRight && !grewLeft) {
          break;
        }
      }
    } while (guesses.keySet().removeIf(member -> !bounds.isInductive(member, budget)));
  }
}
