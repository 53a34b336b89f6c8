package dev.gramlens.sentences;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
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

  private final Cfg cfg;
  private final Iterator<Production> targets;
  private final Set<Object> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Ints> given = new HashSet<>();

  public Cover(Cfg grammar) {
    cfg = grammar.trimmed();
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
    long mostGrowth = tree.growth() + ROOM;
    for (int next = 0; next < tree.size() && next < Limits.SENTENCE_TOKENS; next++) {
      if (tree.isOpen(next)) {
        expand(tree, next, choose(tree.symbol(next), mostGrowth - tree.growth(), budget));
      }
    }
    return tree.word();
  }

  /** This ends: each choice is unused, or takes room, or belongs to a shortest tree. */
  private Production choose(int symbol, long room, Budget budget) {
    budget.spend(4L * cfg.productionsOf(symbol).size());
    List<Production> fitting =
        cfg.productionsOf(symbol).stream()
            .filter(production -> GrowingTree.cost(cfg, production) <= room)
            .toList();
    return fitting.stream()
        .filter(this::isUnused)
        .findFirst()
        .or(
            () ->
                fitting.stream().filter(production -> leadsToUnused(production, room)).findFirst())
        .orElse(cfg.shortest().production(symbol));
  }

  private boolean leadsToUnused(Production production, long room) {
    int cost = GrowingTree.cost(cfg, production);
    return cost > 0
        && production.body().stream()
            .mapToObj(cfg::productionsOf)
            .flatMap(List::stream)
            .anyMatch(below -> isUnused(below) && cost + GrowingTree.cost(cfg, below) <= room);
  }

  private int expand(GrowingTree tree, int node, Production production) {
    used.add(identity(production));
    return tree.expand(node, production);
  }

  private boolean isUnused(Production production) {
    return !used.contains(identity(production));
  }

  private static Object identity(Production production) {
    return production.origin().equals(Origin.NONE) ? production : production.origin();
  }
}
