package dev.gramlens.lookahead;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.BitSet;

/**
 * The decisions that a top-down parser can come back to without consuming input, through left
 * recursion or an empty loop. No lookahead settles them, and they have findings of their own.
 */
final class EndlessDecisions {
  private final BitSet leftRecursive = new BitSet();
  private final BitSet hiding;

  EndlessDecisions(Cfg cfg, Budget budget) {
    Digraph startsWith = new Digraph(cfg.symbolCount());
    Digraph vanishesBy = new Digraph(cfg.symbolCount());
    for (Production production : cfg.productions()) {
      budget.poll();
      boolean nullable = cfg.shortest().length(production.body()) == 0;
      for (int symbol : production.body().array()) {
        if (!cfg.isTerminal(symbol)) {
          startsWith.add(production.head(), symbol);
        }
        if (nullable) {
          vanishesBy.add(production.head(), symbol);
        }
        if (!cfg.isNullable(symbol)) {
          break;
        }
      }
    }
    int[] cycleOf = new int[cfg.symbolCount()];
    for (int[] component : startsWith.components()) {
      if (startsWith.isCyclic(component)) {
        for (int symbol : component) {
          leftRecursive.set(symbol);
          cycleOf[symbol] = component[0];
        }
      }
    }
    IntArrayList prefixes = new IntArrayList();
    leftRecursive.stream()
        .forEach(
            head ->
                cfg.productionsOf(head)
                    .forEach(
                        production -> {
                          for (int index = 1;
                              index < production.size()
                                  && cfg.isNullable(production.symbol(index - 1));
                              index++) {
                            if (cycleOf[production.symbol(index)] == cycleOf[head]) {
                              prefixes.add(production.body().array(), 0, index);
                              break;
                            }
                          }
                        }));
    hiding = vanishesBy.reachableFrom(prefixes.toArray());
  }

  boolean isLeftRecursive(int symbol) {
    return leftRecursive.get(symbol);
  }

  /** Whether it can vanish in front of a recursive call, which makes it follow itself. */
  boolean hidesRecursion(int symbol) {
    return hiding.get(symbol);
  }
}
