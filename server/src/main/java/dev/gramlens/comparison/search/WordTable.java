package dev.gramlens.comparison.search;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.BinaryForm;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.Arrays;
import java.util.Comparator;

/**
 * The words of each symbol of a grammar, by length. A symbol's words are worked out only as far as
 * they fit, with its shortest context, into the sentences that have been asked for.
 */
final class WordTable {
  private final Cfg cfg;
  private final WordSets sets;

  /** For each symbol, its set at each length from 0 on. */
  private final IntArrayList[] bySymbol;

  /**
   * The useful nonterminals, the longest context first, so that each finds the sets it needs. A
   * symbol in a body that comes later than its head has no longer a context, so it is at most one
   * length behind, which is enough for half of a pair. The body of a unit that has as long a
   * context has a lower number, and comes first.
   */
  private final int[] order;

  WordTable(Cfg grammar, WordSets sets) {
    this.sets = sets;
    cfg = BinaryForm.withoutCycles(grammar).trimmed();
    bySymbol = new IntArrayList[cfg.symbolCount()];
    Arrays.setAll(bySymbol, symbol -> IntArrayList.from(WordSets.NO_WORDS));
    for (int letter = 0; letter < cfg.terminalCount(); letter++) {
      bySymbol[letter].add(sets.letter(letter));
    }
    order =
        cfg.nonterminals()
            .filter(cfg.contexts()::isUseful)
            .boxed()
            .sorted(Comparator.comparingInt(symbol -> -cfg.contexts().cost(symbol)))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /**
   * The sentences of a positive length. Ask for the lengths in order; asking again costs little.
   */
  int sentences(int length, Budget budget) {
    for (int symbol : order) {
      if (bySymbol[symbol].size() == length - cfg.contexts().cost(symbol)) {
        bySymbol[symbol].add(nextSet(symbol, budget));
      }
    }
    budget.spend(1 + order.length / 8);
    return words(cfg.start(), length);
  }

  private int nextSet(int symbol, Budget budget) {
    int length = bySymbol[symbol].size();
    int result = WordSets.NO_WORDS;
    for (Production production : cfg.productionsOf(symbol)) {
      result = sets.union(result, words(production, length, budget), budget);
    }
    return result;
  }

  private int words(Production production, int length, Budget budget) {
    int left = production.symbol(0);
    if (production.size() == 1) {
      return words(left, length);
    }
    int right = production.symbol(1);
    int last = Math.min(bySymbol[left].size() - 1, length - cfg.shortest().length(right));
    int result = WordSets.NO_WORDS;
    for (int split = cfg.shortest().length(left); split <= last; split++) {
      int part = sets.concatenation(words(left, split), words(right, length - split), budget);
      result = sets.union(result, part, budget);
    }
    budget.spend(1 + Math.max(0, last) / 8);
    return result;
  }

  /** A terminal's row ends after length 1. */
  private int words(int symbol, int length) {
    return length < bySymbol[symbol].size() ? bySymbol[symbol].get(length) : WordSets.NO_WORDS;
  }
}
