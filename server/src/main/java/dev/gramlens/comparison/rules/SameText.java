package dev.gramlens.comparison.rules;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The short cut for rules that were not edited: the same productions in the same order, where
 * paired nonterminals count as the same and auxiliaries are compared in the same way.
 */
final class SameText {
  private SameText() {}

  static Optional<Obligation.Cover> cover(
      Both<Integer> pair, Both<Cfg> languages, Core core, Budget budget) {
    Set<Both<Integer>> assumed = new LinkedHashSet<>(Set.of(pair));
    return holds(assumed, languages, core, budget)
        ? Optional.of(new Obligation.Identical(assumed))
        : Optional.empty();
  }

  /** Adds the pairs of auxiliaries that it meets to those assumed. */
  private static boolean holds(
      Set<Both<Integer>> assumed, Both<Cfg> languages, Core core, Budget budget) {
    Deque<Both<Integer>> todo = new ArrayDeque<>(assumed);
    while (!todo.isEmpty()) {
      Both<Integer> heads = todo.remove();
      List<Production> own = languages.grammar().productionsOf(heads.grammar());
      List<Production> others = languages.reference().productionsOf(heads.reference());
      if (own.size() != others.size()) {
        return false;
      }
      for (int index = 0; index < own.size(); index++) {
        Ints body = own.get(index).body();
        Ints otherBody = others.get(index).body();
        budget.spend(1L + body.size());
        if (body.size() != otherBody.size()) {
          return false;
        }
        for (int at = 0; at < body.size(); at++) {
          Both<Integer> parts = new Both<>(body.get(at), otherBody.get(at));
          if (Stream.of(Side.values())
              .allMatch(
                  side ->
                      !languages.get(side).isTerminal(parts.get(side))
                          && !core.contains(side, parts.get(side)))) {
            if (assumed.add(parts)) {
              todo.add(parts);
            }
          } else if (languages.grammar().isTerminal(body.get(at))
              ? body.get(at) != otherBody.get(at)
              : !core.pairs().contains(parts)) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
