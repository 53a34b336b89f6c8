package dev.gramlens.comparison.predictive;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Proves that a conflict like the dangling else loses no sentence.
 *
 * <p>Let a decision ban tokens only on an empty production, and let those tokens follow the
 * decision only where they start another use of the same decision. A derivation that breaks the ban
 * then has an empty use with a non-empty one directly behind it. Exchanging the two subtrees gives
 * a derivation of the same sentence and size, which makes the parser's choice at the first use and
 * is the same up to there. So among the derivations of one size, the first in the order of the
 * parser's preferences breaks no such ban, at any number of such decisions.
 */
final class Exchange {
  private Exchange() {}

  static boolean isHarmless(Cfg cfg, int decision) {
    List<BitSet> bans = Priorities.bans(cfg);
    BitSet banned = new BitSet();
    for (Production production : cfg.productionsOf(decision)) {
      if (production.size() == 0) {
        banned.or(bans.get(production.id()));
      } else if (!bans.get(production.id()).isEmpty()
          || cfg.shortest().length(production.body()) == 0) {
        return false;
      }
    }
    return !banned.intersects(otherFollowers(cfg, decision));
  }

  /**
   * FOLLOW of the decision, in a grammar where a new terminal hides what its own productions start
   * with.
   */
  private static BitSet otherFollowers(Cfg cfg, int decision) {
    int marker = cfg.terminalCount();
    IntUnaryOperator moved = symbol -> symbol < marker ? symbol : symbol + 1;
    Cfg.Builder marked =
        new Cfg.Builder(Stream.concat(cfg.terminalNames().stream(), Stream.of("")).toList());
    cfg.nonterminals().forEach(symbol -> marked.nonterminal(cfg.name(symbol), cfg.origin(symbol)));
    for (Production production : cfg.productions()) {
      Ints lead =
          production.head() == decision && production.size() > 0 ? Ints.of(marker) : Ints.EMPTY;
      marked.add(
          moved.applyAsInt(production.head()),
          lead.concat(production.body().map(moved)),
          production.origin());
    }
    return marked
        .build(moved.applyAsInt(cfg.start()))
        .firstFollow()
        .follow(moved.applyAsInt(decision));
  }
}
