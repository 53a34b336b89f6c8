package dev.gramlens.ambiguity.overlap;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import java.util.HashMap;
import java.util.Map;

/** Looks for a {@link Weighing} that separates two forms: the length first, then small weights. */
final class Weighings {
  /**
   * Enough for two tokens whose weights, without their signs, add up to 10, or for 1 and -1 on any
   * two of 10 tokens.
   */
  private static final int MOST_TRIED = 250;

  private final Cfg cfg;
  private final Budget budget;
  private final Digraph uses;
  private final Map<Ints, Weighing> known = new HashMap<>();

  Weighings(Cfg cfg, Budget budget) {
    this.cfg = cfg;
    this.uses = cfg.useGraph();
    this.budget = budget;
  }

  boolean separate(Ints one, Ints other) {
    budget.spend(cfg.symbolCount());
    int[] tokens =
        uses.reachableFrom(one.concat(other).array()).stream().filter(cfg::isTerminal).toArray();
    Ints zero = Ints.of(new int[cfg.terminalCount()]);
    if (weighing(zero.map(weight -> 1)).separates(one, other)) {
      return true;
    }
    // Breadth first from zero, changing one weight by one at a time.
    Numbering<Ints> candidates = new Numbering<>();
    candidates.of(zero);
    for (int next = 0; next < Math.min(candidates.size(), MOST_TRIED); next++) {
      Ints weights = candidates.get(next);
      if (weighing(weights).separates(one, other)) {
        return true;
      }
      for (int index = 0; index < tokens.length && candidates.size() < MOST_TRIED; index++) {
        candidates.of(changed(weights, tokens[index], 1));
        candidates.of(changed(weights, tokens[index], -1));
      }
    }
    return false;
  }

  private Weighing weighing(Ints weights) {
    return known.computeIfAbsent(weights, key -> new Weighing(cfg, key, budget));
  }

  private static Ints changed(Ints weights, int token, int by) {
    int[] copy = weights.array().clone();
    copy[token] += by;
    return Ints.of(copy);
  }
}
