package dev.gramlens.grammar;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Grammars whose bodies have at most two symbols. Unlike Chomsky normal form, they are linear in
 * the size of the original. Terminals keep their numbers, and the start symbol is the only entry.
 */
public final class BinaryForm {
  private BinaryForm() {}

  /**
   * The same symbols and trees, with longer bodies split into pairs. Equal tails share a symbol.
   */
  public static Cfg split(Cfg cfg) {
    Cfg.Builder split = cfg.withoutProductions();
    Map<Ints, Integer> tails = new HashMap<>();
    for (Production production : cfg.productions()) {
      Ints body = production.body().from(Math.max(0, production.size() - 2));
      for (int index = production.size() - 3; index >= 0; index--) {
        int tail =
            tails.computeIfAbsent(
                body,
                pair -> {
                  int symbol = split.nonterminal("", Origin.NONE);
                  split.add(symbol, pair, Origin.NONE);
                  return symbol;
                });
        body = Ints.of(production.symbol(index), tail);
      }
      split.add(production.head(), body, Origin.NONE);
    }
    return split.build(cfg.start());
  }

  /** In a split grammar, leads from each head to the symbols that can match all of its word. */
  public static Digraph unitGraph(Cfg split) {
    Digraph graph = new Digraph(split.symbolCount());
    for (Production production : split.productions()) {
      for (int index = 0; index < production.size(); index++) {
        if (production.size() == 1 || split.isNullable(production.symbol(1 - index))) {
          graph.add(production.head(), production.symbol(index));
        }
      }
    }
    return graph;
  }

  /**
   * A grammar for the same words except the empty one, in which every word has finitely many trees.
   *
   * <p>A pair with a nullable half also gives a unit {@code A -> B} for its other half, and the
   * symbols on a cycle of units, which all have one language, become one. No symbol matches the
   * empty word, and all units of a symbol come before those that have it as body.
   */
  public static Cfg withoutCycles(Cfg cfg) {
    Cfg split = split(cfg);
    Digraph unitGraph = unitGraph(split);
    Cfg.Builder result = new Cfg.Builder(cfg.terminalNames());
    int[] merged = IntStream.range(0, split.symbolCount()).toArray();
    for (int[] component : unitGraph.components()) {
      if (split.isTerminal(component[0])) {
        continue;
      }
      int head = result.nonterminal("", Origin.NONE);
      Arrays.stream(component).forEach(symbol -> merged[symbol] = head);
      IntArrayList bodies = new IntArrayList();
      Arrays.stream(component)
          .forEach(symbol -> unitGraph.forEachSuccessor(symbol, body -> bodies.add(merged[body])));
      Ints.setOf(bodies).stream()
          .filter(body -> body != head)
          .forEach(body -> result.add(head, Ints.of(body), Origin.NONE));
    }
    split.productions().stream()
        .filter(production -> production.size() == 2)
        .map(pair -> Ints.of(merged[pair.head()], merged[pair.symbol(0)], merged[pair.symbol(1)]))
        .distinct()
        .forEach(pair -> result.add(pair.get(0), pair.from(1), Origin.NONE));
    return result.build(merged[cfg.start()]);
  }
}
