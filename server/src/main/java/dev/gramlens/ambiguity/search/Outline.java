package dev.gramlens.ambiguity.search;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.parsing.Derivation;
import java.util.stream.IntStream;

/** A derivation as a tree. Its nodes are its steps, so the root is 0 and a subtree is a range. */
final class Outline {
  private final Derivation derivation;
  private final int[] parents;
  private final int[] starts;
  private final int[] ends;
  private final int[] nextSteps;
  private final Ints word;

  Outline(Cfg cfg, Ints productions) {
    derivation = new Derivation(cfg, productions);
    parents = new int[size()];
    starts = new int[size()];
    ends = new int[size()];
    nextSteps = new int[size()];
    word = replay();
  }

  private Ints replay() {
    IntArrayList tokens = new IntArrayList();
    IntArrayList todo = IntArrayList.from(symbol(0));
    int step = 0;
    int open = -1;
    while (!todo.isEmpty()) {
      int symbol = todo.removeLast();
      if (symbol < 0) {
        ends[open] = tokens.size();
        nextSteps[open] = step;
        open = parents[open];
      } else if (cfg().isTerminal(symbol)) {
        tokens.add(symbol);
      } else {
        parents[step] = open;
        starts[step] = tokens.size();
        open = step++;
        todo.add(-1);
        for (int index = production(open).size() - 1; index >= 0; index--) {
          todo.add(production(open).symbol(index));
        }
      }
    }
    return Ints.of(tokens);
  }

  /** The steps of a shortest tree for each symbol of a form, one after the other. */
  static Ints shortestSteps(Cfg cfg, Ints form, Budget budget) {
    IntArrayList steps = new IntArrayList();
    IntArrayDeque todo = IntArrayDeque.from(form.array());
    while (!todo.isEmpty()) {
      budget.poll();
      int symbol = todo.removeFirst();
      if (!cfg.isTerminal(symbol)) {
        Production production = cfg.shortest().production(symbol);
        steps.add(production.id());
        for (int index = production.size() - 1; index >= 0; index--) {
          todo.addFirst(production.symbol(index));
        }
      }
    }
    return Ints.of(steps);
  }

  /**
   * The steps of a tree whose root has {@code inner} at the place, and shortest trees before it.
   */
  static Ints stepsUpTo(Cfg cfg, Cfg.Use place, Ints inner, Budget budget) {
    Production around = place.production();
    return Ints.of(around.id())
        .concat(shortestSteps(cfg, around.body().slice(0, place.index()), budget))
        .concat(inner);
  }

  Derivation derivation() {
    return derivation;
  }

  Cfg cfg() {
    return derivation.cfg();
  }

  Ints steps() {
    return derivation.productions();
  }

  int size() {
    return steps().size();
  }

  Ints word() {
    return word;
  }

  Production production(int node) {
    return derivation.production(node);
  }

  int symbol(int node) {
    return production(node).head();
  }

  int parent(int node) {
    return parents[node];
  }

  /** The index of the node's first token. */
  int from(int node) {
    return starts[node];
  }

  /** The index after the node's last token. */
  int to(int node) {
    return ends[node];
  }

  /** The first node after the node's subtree. */
  int after(int node) {
    return nextSteps[node];
  }

  Outline subtree(int node) {
    return new Outline(cfg(), steps().slice(node, after(node)));
  }

  Outline replacing(int node, Ints subtree) {
    return new Outline(
        cfg(), steps().slice(0, node).concat(subtree).concat(steps().from(after(node))));
  }

  boolean isShortest(int node) {
    return IntStream.range(node, after(node))
        .allMatch(step -> cfg().shortest().production(symbol(step)).id() == steps().get(step));
  }

  /** This tree within the shortest context that makes it a tree of an entry. */
  Outline inContext(Budget budget) {
    Ints steps = steps();
    for (Cfg.Use place : cfg().contexts().path(symbol(0))) {
      budget.spend(steps.size());
      steps =
          stepsUpTo(cfg(), place, steps, budget)
              .concat(
                  shortestSteps(cfg(), place.production().body().from(place.index() + 1), budget));
    }
    return new Outline(cfg(), steps);
  }
}
