package dev.gramlens.comparison.fingerprint;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A grammar for the same words except the empty one, in which every word has finitely many
 * derivations. Its rules are pairs {@code A -> B C} and units {@code A -> B}, no symbol matches the
 * empty word, and units form no cycle.
 *
 * <p>Bodies are split into pairs; a pair with a nullable half also gives a unit for its other half;
 * and the symbols on a cycle of units, which all have one language, become one. Terminals keep
 * their numbers. Unlike Chomsky normal form, this is linear in the size of the grammar.
 */
final class BinaryGrammar {
  private static final int HEAD = 0;
  private static final int LEFT = 1;
  private static final int RIGHT = 2;

  private final int terminalCount;
  private final int symbolCount;
  private final int start;

  // The pairs, indexed in three ways. A row lists the two other symbols of each pair, alternating.
  private final int[][] headAndRightByLeft;
  private final int[][] rightAndHeadByLeft;
  private final int[][] leftAndRightByHead;

  /** Head and body, alternating. All units of a symbol come before those that have it as body. */
  private final int[] units;

  BinaryGrammar(Cfg cfg) {
    Cfg split = split(cfg);
    Digraph unitGraph = unitGraph(split);
    List<int[]> components = unitGraph.components();
    terminalCount = cfg.terminalCount();
    int[] merged = IntStream.range(0, split.symbolCount()).toArray();
    int next = terminalCount;
    IntArrayList orderedUnits = new IntArrayList();
    for (int[] component : components) {
      if (split.isTerminal(component[0])) {
        continue;
      }
      int head = next++;
      Arrays.stream(component).forEach(symbol -> merged[symbol] = head);
      IntArrayList bodies = new IntArrayList();
      Arrays.stream(component)
          .forEach(symbol -> unitGraph.forEachSuccessor(symbol, body -> bodies.add(merged[body])));
      Ints.setOf(bodies).stream()
          .filter(body -> body != head)
          .forEach(body -> orderedUnits.add(head, body));
    }
    symbolCount = next;
    start = merged[cfg.start()];
    units = orderedUnits.toArray();
    List<Ints> pairs =
        split.productions().stream()
            .filter(production -> production.size() == 2)
            .map(
                pair ->
                    Ints.of(merged[pair.head()], merged[pair.symbol(0)], merged[pair.symbol(1)]))
            .distinct()
            .toList();
    headAndRightByLeft = index(pairs, LEFT, HEAD, RIGHT);
    rightAndHeadByLeft = index(pairs, LEFT, RIGHT, HEAD);
    leftAndRightByHead = index(pairs, HEAD, LEFT, RIGHT);
  }

  /** The same grammar with bodies of at most two symbols. Equal tails share a symbol. */
  private static Cfg split(Cfg cfg) {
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

  private static Digraph unitGraph(Cfg split) {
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

  private int[][] index(List<Ints> pairs, int key, int first, int second) {
    IntArrayList[] groups = new IntArrayList[symbolCount];
    Arrays.setAll(groups, symbol -> new IntArrayList());
    pairs.forEach(pair -> groups[pair.get(key)].add(pair.get(first), pair.get(second)));
    return Arrays.stream(groups).map(IntArrayList::toArray).toArray(int[][]::new);
  }

  int terminalCount() {
    return terminalCount;
  }

  int symbolCount() {
    return symbolCount;
  }

  int start() {
    return start;
  }

  int[][] headAndRightByLeft() {
    return headAndRightByLeft;
  }

  int[][] rightAndHeadByLeft() {
    return rightAndHeadByLeft;
  }

  int[][] leftAndRightByHead() {
    return leftAndRightByHead;
  }

  int[] units() {
    return units;
  }
}
