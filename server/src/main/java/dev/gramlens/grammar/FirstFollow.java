package dev.gramlens.grammar;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * FIRST and FOLLOW, each by one pass over the strongly connected components of its dependencies.
 * Unproductive productions do not count, nor do unreachable ones for FOLLOW. The end of input
 * follows every entry. The sets are shared: do not change them.
 */
public final class FirstFollow {
  private final Cfg cfg;
  private final BitSet[] first;
  private final BitSet[] follow;

  FirstFollow(Cfg cfg) {
    this.cfg = cfg;
    first = emptySets();
    follow = emptySets();
    List<Production> productive =
        cfg.productions().stream().filter(cfg.shortest()::isProductive).toList();
    findFirst(productive);
    findFollow(productive.stream().filter(p -> cfg.contexts().isUseful(p.head())).toList());
  }

  public BitSet first(int symbol) {
    return first[symbol];
  }

  public BitSet follow(int nonterminal) {
    return follow[nonterminal];
  }

  /** A new set of the terminals that can begin a sentential form. */
  public BitSet first(Ints form) {
    BitSet found = new BitSet();
    for (int symbol : form.array()) {
      found.or(first[symbol]);
      if (!cfg.isNullable(symbol)) {
        break;
      }
    }
    return found;
  }

  /** A new set of the terminals that can come next once a production is matched up to an index. */
  public BitSet lookahead(Production production, int index) {
    Ints rest = production.body().from(index);
    BitSet found = first(rest);
    if (cfg.shortest().length(rest) == 0) {
      found.or(follow[production.head()]);
    }
    return found;
  }

  private void findFirst(List<Production> productions) {
    for (int terminal = 0; terminal < cfg.terminalCount(); terminal++) {
      first[terminal].set(terminal);
    }
    Digraph beginsWith = new Digraph(cfg.symbolCount());
    for (Production production : productions) {
      Budget.checkpoint();
      for (int symbol : production.body().array()) {
        beginsWith.add(production.head(), symbol);
        if (!cfg.isNullable(symbol)) {
          break;
        }
      }
    }
    beginsWith.gather(first);
  }

  private void findFollow(List<Production> productions) {
    cfg.entries().stream().forEach(entry -> follow[entry].set(Terminal.END));
    Digraph ends = new Digraph(cfg.symbolCount());
    BitSet next = new BitSet();
    for (Production production : productions) {
      Budget.checkpoint();
      next.clear();
      boolean atEnd = true;
      for (int index = production.size() - 1; index >= 0; index--) {
        int symbol = production.symbol(index);
        if (!cfg.isTerminal(symbol)) {
          follow[symbol].or(next);
          if (atEnd) {
            ends.add(symbol, production.head());
          }
        }
        if (!cfg.isNullable(symbol)) {
          next.clear();
          atEnd = false;
        }
        next.or(first[symbol]);
      }
    }
    ends.gather(follow);
  }

  private BitSet[] emptySets() {
    BitSet[] sets = new BitSet[cfg.symbolCount()];
    Arrays.setAll(sets, symbol -> new BitSet());
    return sets;
  }
}
