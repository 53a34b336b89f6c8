package dev.gramlens.comparison.search;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Shorter words near a sentence, the boldest kinds of change first. Each kind is a way to cut the
 * sentence's tree; not every result is a sentence.
 */
final class Reductions {
  /** The longest run of tokens that is cut out without regard to the tree. */
  private static final int LONGEST_CUT = 3;

  /** Up to this length, any two tokens are cut out together, as a pair of brackets has to be. */
  private static final int LONGEST_FOR_PAIRS = 24;

  private final Cfg cfg;
  private final Ints word;
  private final List<Subtree> nodes;
  private final Budget budget;
  private final Predicate<Ints> test;

  /** {@code nodes} is the word's tree in {@code cfg}, in preorder. */
  Reductions(Cfg cfg, Ints word, List<Subtree> nodes, Budget budget, Predicate<Ints> test) {
    this.cfg = cfg;
    this.word = word;
    this.nodes = nodes;
    this.budget = budget;
    this.test = test;
  }

  /** Offers words to the test until one passes, and tells whether one did. */
  boolean anyPasses() {
    return IntStream.range(0, nodes.size()).anyMatch(this::byDescendant)
        || nodes.stream().anyMatch(this::inShortestContext)
        || nodes.stream().anyMatch(this::byShortestWord)
        || nodes.stream().anyMatch(this::byOtherProduction)
        || IntStream.range(0, word.size()).anyMatch(this::byCutting);
  }

  private boolean inShortestContext(Subtree node) {
    return cfg.contexts().cost(node.symbol()) + node.length() < word.size()
        && offer(cfg.shortest().word(cfg.contexts().of(node.symbol()).around(node.in(word))));
  }

  private boolean byShortestWord(Subtree node) {
    return byShortestWordOf(Ints.of(node.symbol()), node);
  }

  private boolean byOtherProduction(Subtree node) {
    return cfg.productionsOf(node.symbol()).stream()
        .anyMatch(production -> byShortestWordOf(production.body(), node));
  }

  private boolean byShortestWordOf(Ints form, Subtree node) {
    budget.poll();
    return cfg.shortest().length(form) < node.length()
        && offer(node.replacedIn(word, cfg.shortest().word(form)));
  }

  /**
   * Hoists a node of the same symbol, which drops levels of nesting or turns of a loop. The
   * distance halves from try to try, so that a long loop goes in few steps.
   */
  private boolean byDescendant(int index) {
    Subtree node = nodes.get(index);
    budget.spend(1 + (node.end() - index) / 4);
    List<Subtree> inner =
        nodes.subList(index + 1, node.end()).stream()
            .filter(below -> below.symbol() == node.symbol() && below.length() < node.length())
            .toList();
    for (int rank = inner.size(); rank > 0; rank = rank > 8 ? rank / 2 : rank - 1) {
      if (offer(node.replacedIn(word, inner.get(rank - 1).in(word)))) {
        return true;
      }
    }
    return false;
  }

  private boolean byCutting(int from) {
    Ints before = word.slice(0, from);
    for (int to = from + 1; to <= Math.min(word.size(), from + LONGEST_CUT); to++) {
      if (offer(before.concat(word.from(to)))) {
        return true;
      }
    }
    return word.size() <= LONGEST_FOR_PAIRS
        && IntStream.range(from + 2, word.size())
            .anyMatch(
                second ->
                    offer(
                        before.concat(word.slice(from + 1, second)).concat(word.from(second + 1))));
  }

  private boolean offer(Ints shorter) {
    budget.spend(4 + word.size() / 4);
    return test.test(shorter);
  }
}
