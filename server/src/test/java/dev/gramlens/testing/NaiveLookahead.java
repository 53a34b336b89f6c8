package dev.gramlens.testing;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The oracle for one token of lookahead: the equations of the words cut after their first token,
 * iterated until nothing changes. It uses none of the grammar's own tables.
 */
public final class NaiveLookahead {
  /** Stands for the empty word in a set of first tokens. */
  public static final int EMPTY = -1;

  private final List<Set<Integer>> starts = new ArrayList<>();
  private final List<Set<Integer>> follows = new ArrayList<>();

  public NaiveLookahead(Cfg cfg) {
    for (int symbol = 0; symbol < cfg.symbolCount(); symbol++) {
      starts.add(new TreeSet<>(cfg.isTerminal(symbol) ? Set.of(symbol) : Set.of()));
      follows.add(new TreeSet<>(cfg.entries().contains(symbol) ? Set.of(Terminal.END) : Set.of()));
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Production production : cfg.productions()) {
        changed |= starts(production.head()).addAll(starts(production.body(), Set.of(EMPTY)));
        for (int index = 0;
            index < production.size() && !predicting(production).isEmpty();
            index++) {
          changed |=
              follows(production.symbol(index))
                  .addAll(starts(production.body().from(index + 1), follows(production.head())));
        }
      }
    }
  }

  /** Empty exactly if the symbol has no word. */
  public Set<Integer> starts(int symbol) {
    return starts.get(symbol);
  }

  public Set<Integer> follows(int symbol) {
    return follows.get(symbol);
  }

  /** The tokens that can come next when a sentence uses the production. */
  public Set<Integer> predicting(Production production) {
    return starts(production.body(), follows(production.head()));
  }

  private Set<Integer> starts(Ints form, Set<Integer> after) {
    Set<Integer> found = after;
    for (int index = form.size() - 1; index >= 0 && !found.isEmpty(); index--) {
      Set<Integer> longer = new TreeSet<>(starts(form.get(index)));
      if (longer.remove(EMPTY)) {
        longer.addAll(found);
      }
      found = longer;
    }
    return found;
  }
}
