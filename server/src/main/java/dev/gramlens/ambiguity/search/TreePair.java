package dev.gramlens.ambiguity.search;

import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Production;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import java.util.Arrays;
import java.util.Optional;

/** Two different trees of one nonterminal over one word. */
record TreePair(Outline first, Outline second) {
  /** The pair in which the first tree takes the earlier production where the two part. */
  static TreePair of(Outline one, Outline other) {
    return Arrays.compare(one.steps().array(), other.steps().array()) < 0
        ? new TreePair(one, other)
        : new TreePair(other, one);
  }

  /** Two trees of a word, if it has more than one. */
  static Optional<TreePair> parse(Earley parser, int nonterminal, Ints word, Budget budget) {
    budget.spend(20L + parser.cfg().symbolCount() / 16);
    if (!(parser.parse(nonterminal, word, budget) instanceof Forest forest)) {
      return Optional.empty();
    }
    return forest
        .otherDerivation(budget)
        .map(
            other ->
                of(
                    new Outline(parser.cfg(), forest.derivation(budget).productions()),
                    new Outline(parser.cfg(), other.productions())));
  }

  int symbol() {
    return first.symbol(0);
  }

  Ints word() {
    return first.word();
  }

  /** The first step at which the trees differ. Up to it they have the same nodes. */
  int fork() {
    return Arrays.mismatch(first.steps().array(), second.steps().array());
  }

  /** The lowest node at or above the fork that covers the same tokens in both trees. */
  int phraseNode() {
    int node = fork();
    while (first.to(node) != second.to(node)) {
      node = first.parent(node);
    }
    return node;
  }

  /** The two subtrees of the phrase in which the trees first differ. */
  TreePair narrowed() {
    int node = phraseNode();
    return node == 0 ? this : new TreePair(first.subtree(node), second.subtree(node));
  }

  /**
   * The pair with one difference and nothing else: wherever both trees have a nonterminal over the
   * same tokens, it holds a shortest tree. This ends, since each round removes a node that no
   * shortest tree has.
   */
  TreePair core(Budget budget) {
    TreePair pair = narrowed();
    for (Optional<TreePair> next = pair.simpler(budget);
        next.isPresent();
        next = pair.simpler(budget)) {
      pair = next.get().narrowed();
    }
    return pair;
  }

  private Optional<TreePair> simpler(Budget budget) {
    for (int left = 1; left < first.size(); left++) {
      budget.spend(1 + second.size() / 8);
      for (int right = 1; right < second.size(); right++) {
        if (coincide(left, right) && !(first.isShortest(left) && second.isShortest(right))) {
          TreePair simpler = withShortest(left, right, budget);
          // In a cycle, equal subtrees at different depths can hide the whole difference.
          if (simpler.fork() >= 0) {
            return Optional.of(simpler);
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean coincide(int left, int right) {
    return first.from(left) == second.from(right)
        && first.to(left) == second.to(right)
        && first.symbol(left) == second.symbol(right);
  }

  /** Replaces both subtrees; if they were the only difference, gives them instead. */
  private TreePair withShortest(int left, int right, Budget budget) {
    budget.spend((long) first.size() + second.size());
    Ints shortest = Outline.shortestSteps(first.cfg(), Ints.of(first.symbol(left)), budget);
    Outline one = first.replacing(left, shortest);
    Outline other = second.replacing(right, shortest);
    return one.steps().equals(other.steps())
        ? of(first.subtree(left), second.subtree(right))
        : of(one, other);
  }

  TreePair inContext(Budget budget) {
    return new TreePair(first.inContext(budget), second.inContext(budget));
  }

  /** The choice at the fork. */
  Parting parting() {
    int fork = fork();
    Production one = first.production(fork);
    Production other = second.production(fork);
    boolean oneIsEmpty = first.from(fork) == first.to(fork);
    boolean otherIsEmpty = second.from(fork) == second.to(fork);
    if (oneIsEmpty && otherIsEmpty) {
      return new Parting(Parting.Kind.BOTH_EMPTY, one, other);
    }
    boolean oneIsLonger = first.to(fork) > second.to(fork);
    Production longer = oneIsLonger ? one : other;
    if (first.to(fork) != second.to(fork) && longer.symbol(0) == longer.head()) {
      return new Parting(Parting.Kind.RECURSION, longer, first.production(first.parent(fork)));
    }
    return oneIsEmpty || otherIsEmpty
        ? new Parting(Parting.Kind.SOMETHING_OR_NOTHING, longer, oneIsLonger ? other : one)
        : new Parting(Parting.Kind.ALTERNATIVES, one, other);
  }
}
