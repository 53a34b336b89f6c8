package dev.gramlens.lookahead;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * After a word, the tokens that predict each of some productions in any context: a row of a strong
 * LL(k) table.
 */
final class Predictions {
  private final List<Production> productions;
  private final List<BitSet> tokens = new ArrayList<>();
  private final BitSet any = new BitSet();
  private final BitSet contested = new BitSet();

  Predictions(Cfg cfg, Readings word, List<Production> productions, Budget budget) {
    this.productions = productions;
    for (Production production : productions) {
      BitSet next = word.nextOnChoosing(production, budget).get(0, cfg.terminalCount());
      tokens.add(next);
      BitSet again = (BitSet) next.clone();
      again.and(any);
      contested.or(again);
      any.or(next);
    }
  }

  IntStream tokens() {
    return any.stream();
  }

  /** A new set of the tokens that predict more than one production. */
  BitSet contested() {
    return (BitSet) contested.clone();
  }

  List<Production> on(int token, Budget budget) {
    budget.spend(1 + productions.size() / 8);
    return IntStream.range(0, productions.size())
        .filter(index -> tokens.get(index).get(token))
        .mapToObj(productions::get)
        .toList();
  }
}
