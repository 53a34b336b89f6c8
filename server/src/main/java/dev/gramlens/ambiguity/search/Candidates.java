package dev.gramlens.ambiguity.search;

import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.parsing.Earley;
import dev.gramlens.sentences.SafeSubset;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Makes witnesses of the pairs of trees that searches come upon in one grammar: cuts a pair down to
 * one difference, shrinks it, puts it in a shortest sentence and parses that again.
 */
final class Candidates {
  private final Earley parser;
  private final Subject subject;
  private final Witnesses witnesses;

  /** {@code cfg} is the subject's language or a part of it. */
  Candidates(Cfg cfg, Subject subject, Witnesses witnesses) {
    this.subject = subject;
    this.witnesses = witnesses;
    parser = subject.parserOf(cfg);
  }

  Cfg cfg() {
    return parser.cfg();
  }

  boolean isExplained(Parting parting) {
    return witnesses.explain(parting);
  }

  /** Parses a phrase; tells whether it has two trees, be they a witness or not. */
  boolean offer(int nonterminal, Ints word, String method, Budget budget) {
    Optional<TreePair> trees = TreePair.parse(parser, nonterminal, word, budget);
    trees.ifPresent(pair -> offer(pair, method, budget));
    return trees.isPresent();
  }

  /** Tells whether the cause of the pair now has a witness. */
  boolean offer(TreePair trees, String method, Budget budget) {
    TreePair core = trees.core(budget);
    if (witnesses.explain(core.parting())) {
      return true;
    }
    Optional<Witness> witness = witness(core, budget);
    if (witness.isEmpty()) {
      // Shortest subtrees may break a precedence that the ones found had kept.
      witness = witness(trees.narrowed(), budget);
    } else if (!witness.get().throughPredicate() || !witnesses.suspect(core.parting())) {
      witness = Optional.of(shrunk(core, witness.get(), budget));
    }
    witness.ifPresent(found -> witnesses.add(found, method));
    return witness.isPresent();
  }

  private Witness shrunk(TreePair pair, Witness witness, Budget budget) {
    TreePair best = pair;
    Witness result = witness;
    Iterator<Ints> words = shorterWords(best, budget).iterator();
    while (words.hasNext()) {
      TreePair smaller =
          TreePair.parse(parser, best.symbol(), words.next(), budget)
              .map(trees -> trees.core(budget))
              .orElse(best);
      if (smaller.word().size() < best.word().size() && smaller.parting().equals(best.parting())) {
        Optional<Witness> better =
            witness(smaller, budget)
                .filter(found -> witness.throughPredicate() || !found.throughPredicate());
        if (better.isPresent()) {
          best = smaller;
          result = better.get();
          words = shorterWords(best, budget).iterator();
        }
      }
    }
    return result;
  }

  /**
   * The words in which a node of either tree gives way to a shortest tree, or to a part of itself.
   */
  private SortedSet<Ints> shorterWords(TreePair pair, Budget budget) {
    SortedSet<Ints> words = new TreeSet<>();
    Ints word = pair.word();
    for (Outline tree : List.of(pair.first(), pair.second())) {
      for (int node = 0; node < tree.size(); node++) {
        budget.spend((long) tree.after(node) - node + word.size());
        Ints before = word.slice(0, tree.from(node));
        Ints after = word.from(tree.to(node));
        words.add(before.concat(cfg().shortest().word(Ints.of(tree.symbol(node)))).concat(after));
        for (int inner = node + 1; inner < tree.after(node); inner++) {
          if (tree.symbol(inner) == tree.symbol(node)) {
            words.add(before.concat(word.slice(tree.from(inner), tree.to(inner))).concat(after));
          }
        }
      }
    }
    words.removeIf(other -> other.size() >= word.size());
    return words;
  }

  private Optional<Witness> witness(TreePair phrase, Budget budget) {
    TreePair whole = phrase.inContext(budget);
    if (!subject.confirms(whole, budget)) {
      return Optional.empty();
    }
    Outline first = whole.first();
    int node = whole.phraseNode();
    return Optional.of(
        new Witness(
            whole.word(),
            first.from(node),
            first.to(node),
            cfg().name(first.symbol(node)),
            first.derivation(),
            whole.second().derivation(),
            whole.fork(),
            whole.parting(),
            hasPredicate(first) || hasPredicate(whole.second())));
  }

  private static boolean hasPredicate(Outline tree) {
    return IntStream.range(0, tree.size())
        .mapToObj(tree::production)
        .anyMatch(SafeSubset::hasPredicate);
  }
}
