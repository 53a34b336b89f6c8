package dev.gramlens.lookahead;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The {@link Readings} of each word that has been asked for, in a grammar without useless
 * productions.
 */
final class WordTable {
  /** Past this many words the memory is freed, and what is needed again is computed again. */
  private static final int MOST_KEPT = 20_000;

  private final Cfg cfg;
  private final Digraph startsWith;
  private final List<List<Cfg.Use>> leadingUses = new ArrayList<>();
  private final Map<Ints, Readings> known = new HashMap<>();

  WordTable(Cfg whole) {
    cfg =
        whole.keeping(
            production ->
                whole.contexts().isUseful(production.head())
                    && whole.shortest().isProductive(production));
    startsWith = new Digraph(cfg.symbolCount());
    for (int symbol = 0; symbol < cfg.symbolCount(); symbol++) {
      leadingUses.add(new ArrayList<>(0));
    }
    for (Production production : cfg.productions()) {
      for (int index = 0; index < production.size(); index++) {
        startsWith.add(production.head(), production.symbol(index));
        leadingUses(production.symbol(index)).add(new Cfg.Use(production, index));
        if (!cfg.isNullable(production.symbol(index))) {
          break;
        }
      }
    }
  }

  /** The given grammar's symbols, with the productions that some sentence uses. */
  Cfg cfg() {
    return cfg;
  }

  Readings of(Ints word, Budget budget) {
    Readings readings = known.get(word);
    if (readings == null) {
      readings = new Readings(this, word, budget);
      if (known.size() == MOST_KEPT) {
        known.keySet().removeIf(other -> !other.isEmpty());
      }
      known.put(word, readings);
    }
    return readings;
  }

  /** The uses of a symbol that have only nullable symbols before them. */
  List<Cfg.Use> leadingUses(int symbol) {
    return leadingUses.get(symbol);
  }

  /** The symbols that a form derived from this one can start with, itself included. */
  BitSet leftCorners(int symbol, Budget budget) {
    BitSet corners = startsWith.reachableFrom(symbol);
    budget.spend(corners.cardinality() / 4);
    return corners;
  }
}
