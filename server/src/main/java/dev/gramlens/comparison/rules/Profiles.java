package dev.gramlens.comparison.rules;

import com.carrotsearch.hppc.BitMixer;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A summary of the language of each nonterminal, whatever the shape or ambiguity of its rules: the
 * shortest length, the first and last letters, and the letters of the words that have at most 0, 1,
 * 2... tokens more than the shortest. Equal languages have equal profiles. The last part tells
 * apart the levels of an expression, which agree in all else.
 */
final class Profiles {
  private static final int MOST_SLACK = 5;

  /** The number of features in a profile. */
  private static final int FEATURES = MOST_SLACK + 4;

  private final Cfg cfg;
  private final int[][] hashes;

  /** The grammar must be trimmed. */
  Profiles(Cfg cfg) {
    this.cfg = cfg;

    List<BitSet[]> within = new ArrayList<>();
    while (within.size() <= MOST_SLACK) {
      within.add(lettersWithin(within));
    }
    BitSet[] last = lastLetters();
    hashes = new int[cfg.symbolCount()][FEATURES];
    cfg.nonterminals()
        .forEach(
            symbol -> {
              hashes[symbol][0] = cfg.shortest().length(symbol);
              hashes[symbol][1] = hash(cfg.firstFollow().first(symbol));
              hashes[symbol][2] = hash(last[symbol]);
              for (int slack = 0; slack <= MOST_SLACK; slack++) {
                hashes[symbol][3 + slack] = hash(within.get(slack)[symbol]);
              }
            });
  }

  /** Hashes of a nonterminal's features, the coarsest first. */
  Ints of(int nonterminal) {
    return Ints.of(hashes[nonterminal]);
  }

  private static int hash(BitSet letters) {
    long hash = 0;
    for (long word : letters.toLongArray()) {
      hash = BitMixer.mix64(hash + word + 1);
    }
    return (int) hash;
  }

  /** A production that is longer than the shortest leaves that much less slack to its symbols. */
  private BitSet[] lettersWithin(List<BitSet[]> tighter) {
    BitSet[] sets = ownLetters();
    Digraph asTight = new Digraph(cfg.symbolCount());
    for (Production production : cfg.productions()) {
      int excess =
          cfg.shortest().length(production.body()) - cfg.shortest().length(production.head());
      for (int symbol : production.body().array()) {
        if (excess == 0) {
          asTight.add(production.head(), symbol);
        } else if (excess <= tighter.size()) {
          sets[production.head()].or(tighter.get(tighter.size() - excess)[symbol]);
        }
      }
    }
    asTight.gather(sets);
    return sets;
  }

  private BitSet[] lastLetters() {
    BitSet[] sets = ownLetters();
    Digraph endsWith = new Digraph(cfg.symbolCount());
    for (Production production : cfg.productions()) {
      for (int index = production.size() - 1; index >= 0; index--) {
        endsWith.add(production.head(), production.symbol(index));
        if (!cfg.isNullable(production.symbol(index))) {
          break;
        }
      }
    }
    endsWith.gather(sets);
    return sets;
  }

  private BitSet[] ownLetters() {
    BitSet[] sets = new BitSet[cfg.symbolCount()];
    Arrays.setAll(sets, symbol -> new BitSet());
    IntStream.range(0, cfg.terminalCount()).forEach(letter -> sets[letter].set(letter));
    return sets;
  }
}
