package dev.gramlens.sentences;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.ToIntFunction;

/**
 * Cheap random words of any symbol, biased to short ones. They are varied but not uniform: for
 * that, see {@link Trees#sample}.
 *
 * <p>Open nodes are expanded in random order, so that no part of the word uses up the room of the
 * others. Each takes any production that still fits. This is immutable, and linear to set up.
 */
public final class RandomWords {
  /** Cycles and empty rules can add nodes without adding tokens, so nodes are limited too. */
  private static final int NODES_PER_TOKEN = 100;

  /** Without a bias to leaving them out, the first levels of an expression take all the room. */
  private static final double SKIP_CHANCE = 0.6;

  private final Cfg cfg;

  /** The productive productions of each symbol, the cheapest first, and their costs. */
  private final Production[][] choices;

  private final int[][] costs;

  public RandomWords(Cfg cfg) {
    this.cfg = cfg;
    choices = new Production[cfg.symbolCount()][];
    costs = new int[cfg.symbolCount()][];
    ToIntFunction<Production> cost = production -> GrowingTree.cost(cfg, production);
    Arrays.setAll(
        choices,
        symbol ->
            cfg.productionsOf(symbol).stream()
                .filter(cfg.shortest()::isProductive)
                .sorted(Comparator.comparingInt(cost))
                .toArray(Production[]::new));
    Arrays.setAll(costs, symbol -> Arrays.stream(choices[symbol]).mapToInt(cost).toArray());
  }

  /** A word of a productive symbol with at most {@code room} tokens more than its shortest. */
  public Ints word(int symbol, int room, Random random, Budget budget) {
    GrowingTree tree = new GrowingTree(cfg, symbol);
    long mostNodes =
        NODES_PER_TOKEN
            * Math.min(Limits.SENTENCE_TOKENS, 1L + room + cfg.shortest().length(symbol));
    IntArrayList open = IntArrayList.from(GrowingTree.ROOT);
    while (!open.isEmpty() && tree.size() < mostNodes) {
      budget.spend(2);
      int at = random.nextInt(open.size());
      int node = open.set(at, open.get(open.size() - 1));
      open.removeLast();
      if (tree.isOpen(node)) {
        boolean isYoung = tree.growth() * 4 < room && open.size() < 3;
        Production production = choose(tree.symbol(node), room - tree.growth(), isYoung, random);
        for (int child = tree.expand(node, production); child < tree.size(); child++) {
          if (tree.isOpen(child)) {
            open.add(child);
          }
        }
      }
    }
    return tree.word();
  }

  /** A young tree has few open nodes and most of its room, and would end too soon by skipping. */
  private Production choose(int symbol, long room, boolean isYoung, Random random) {
    int fitting = 1;
    while (fitting < costs[symbol].length && costs[symbol][fitting] <= room) {
      fitting++;
    }
    Production[] options = choices[symbol];
    if (fitting > 1 && options[0].size() == 0) {
      boolean skip = random.nextDouble() < (isYoung ? SKIP_CHANCE / 3 : SKIP_CHANCE);
      return options[skip ? 0 : 1 + random.nextInt(fitting - 1)];
    }
    return options[random.nextInt(fitting)];
  }
}
