package dev.gramlens.sentences;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A small set of words whose trees use every useful production, after Purdom, "A sentence generator
 * for testing parsers". So each alternative is taken, and each loop and optional part is both
 * entered and left. Productions that come from one piece of text, such as the members of a set,
 * count as one.
 *
 * <p>Each word starts as the shortest context of a production that is still unused. Its other nodes
 * take unused productions for as long as there is room.
 */
public final class Cover implements WordSource {
  /** Tokens that a word may gain in order to use more productions; it stays readable. */
  private static final int ROOM = 40;

  /** How many levels down a node looks for an unused production to steer towards. */
  private static final int HORIZON = 4;

  /** Cycles and empty rules can add nodes without taking room. */
  private static final int MOST_FREE_NODES = 2000;

  private final Cfg cfg;

  /** For each symbol, the number of levels below it that are known to hold nothing unused. */
  private final int[] levelsDone;

  /** The symbols that occur in their own productions. */
  private final BitSet loops = new BitSet();

  /** The symbols that have chosen since something unused was last reached. */
  private final BitSet fruitless = new BitSet();

  private final Iterator<Production> targets;
  private final Set<Object> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Ints> given = new HashSet<>();

  public Cover(Cfg grammar) {
    cfg = grammar.trimmed();
    levelsDone = new int[cfg.symbolCount()];
    cfg.productions().stream()
        .filter(production -> production.body().contains(production.head()))
        .forEach(production -> loops.set(production.head()));
    // The remote ones come first, as the way to them uses many of the others.
    targets =
        cfg.productions().stream()
            .sorted(Comparator.comparingInt(production -> -cfg.contexts().cost(production.head())))
            .iterator();
  }

  @Override
  public Optional<Ints> next(Budget budget) {
    while (targets.hasNext()) {
      Production target = targets.next();
      if (isUnused(target)) {
        Ints word = wordWith(target, budget);
        if (given.add(word)) {
          return Optional.of(word);
        }
      }
    }
    return Optional.empty();
  }

  private Ints wordWith(Production target, Budget budget) {
    List<Cfg.Use> path = cfg.contexts().path(target.head());
    Collections.reverse(path);
    GrowingTree tree =
        new GrowingTree(cfg, (path.isEmpty() ? target : path.get(0).production()).head());
    int node = GrowingTree.ROOT;
    for (Cfg.Use use : path) {
      node = expand(tree, node, use.production()) + use.index();
    }
    expand(tree, node, target);
    fill(tree, budget);
    return tree.word();
  }

  /** Goes depth first, so that a loop knows what its body has used before it goes round again. */
  private void fill(GrowingTree tree, Budget budget) {
    long mostGrowth = tree.growth() + ROOM;
    int mostNodes = tree.size() + MOST_FREE_NODES;
    IntArrayList todo = IntArrayList.from(GrowingTree.ROOT);
    while (!todo.isEmpty() && tree.size() < mostNodes) {
      int node = todo.removeLast();
      if (tree.isOpen(node)) {
        expand(tree, node, choose(tree.symbol(node), mostGrowth - tree.growth(), budget));
      }
      tree.pushChildren(node, todo);
    }
  }

  /** Takes the nearest way to something unused, and if there is none, the shortest way out. */
  private Production choose(int symbol, long room, Budget budget) {
    // A second try would only nest the symbol in itself, putting off the node that was aimed at.
    int horizon = fruitless.get(symbol) ? 0 : HORIZON;
    fruitless.set(symbol);
    for (int depth = 0; depth <= horizon; depth++) {
      for (Production production : cfg.productionsOf(symbol)) {
        if (GrowingTree.cost(cfg, production) <= room && leadsToUnused(production, depth, budget)) {
          return production;
        }
      }
    }
    return cfg.shortest().production(symbol);
  }

  private boolean leadsToUnused(Production production, int depth, Budget budget) {
    budget.poll();
    if (depth == 0) {
      // Leaving a loop is not worth steering for: it happens in the end anyway.
      boolean leavesLoop = production.size() == 0 && loops.get(production.head());
      return !leavesLoop && isUnused(production) && GrowingTree.cost(cfg, production) <= ROOM;
    }
    return production.body().stream()
        .anyMatch(symbol -> symbol != production.head() && holdsUnused(symbol, depth - 1, budget));
  }

  private boolean holdsUnused(int symbol, int depth, Budget budget) {
    for (int level = levelsDone[symbol]; level <= depth; level++) {
      for (Production production : cfg.productionsOf(symbol)) {
        if (leadsToUnused(production, level, budget)) {
          return true;
        }
      }
      levelsDone[symbol] = level + 1;
    }
    return false;
  }

  private int expand(GrowingTree tree, int node, Production production) {
    if (used.add(identity(production))) {
      fruitless.clear();
    }
    return tree.expand(node, production);
  }

  private boolean isUnused(Production production) {
    return !used.contains(identity(production));
  }

  private static Object identity(Production production) {
    return production.origin().equals(Origin.NONE) ? production : production.origin();
  }
}
