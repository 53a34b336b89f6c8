package dev.gramlens.sentences;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;

/**
 * A parse tree under construction. Nodes are numbers, from {@link #ROOT}; those that are never
 * expanded stand for a shortest word of their symbol.
 */
final class GrowingTree {
  static final int ROOT = 0;
  private static final int LEAF = -1;

  private final Cfg cfg;
  private final IntArrayList symbols = new IntArrayList();
  private final IntArrayList firstChild = new IntArrayList();
  private final IntArrayList childCount = new IntArrayList();
  private long growth;

  GrowingTree(Cfg cfg, int symbol) {
    this.cfg = cfg;
    add(symbol);
  }

  /** How many tokens more a productive production needs than the shortest one of its head. */
  static int cost(Cfg cfg, Production production) {
    return cfg.shortest().length(production.body()) - cfg.shortest().length(production.head());
  }

  int size() {
    return symbols.size();
  }

  int symbol(int node) {
    return symbols.get(node);
  }

  /** Whether the node is a nonterminal that has not been expanded. */
  boolean isOpen(int node) {
    return firstChild.get(node) == LEAF && !cfg.isTerminal(symbol(node));
  }

  /** How many tokens more the tree has than the shortest one of its root. */
  long growth() {
    return growth;
  }

  /** Gives the number of the first child. The others follow it, and are the last nodes. */
  int expand(int node, Production production) {
    int first = size();
    firstChild.set(node, first);
    childCount.set(node, production.size());
    for (int symbol : production.body().array()) {
      add(symbol);
    }
    growth += cost(cfg, production);
    return first;
  }

  /** Pushes the last child first, so that they come off the stack from left to right. */
  void pushChildren(int node, IntArrayList stack) {
    for (int child = childCount.get(node) - 1; child >= 0; child--) {
      stack.add(firstChild.get(node) + child);
    }
  }

  Ints word() {
    IntArrayList leaves = new IntArrayList();
    IntArrayList todo = IntArrayList.from(ROOT);
    while (!todo.isEmpty()) {
      int node = todo.removeLast();
      if (firstChild.get(node) == LEAF) {
        leaves.add(symbol(node));
      }
      pushChildren(node, todo);
    }
    return cfg.shortest().word(Ints.of(leaves));
  }

  private void add(int symbol) {
    symbols.add(symbol);
    firstChild.add(LEAF);
    childCount.add(0);
  }
}
