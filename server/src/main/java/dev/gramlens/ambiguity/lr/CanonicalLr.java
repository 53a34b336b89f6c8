package dev.gramlens.ambiguity.lr;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Decides whether Knuth's canonical LR(1) table has a conflict, without building it.
 *
 * <p>Merging states into LALR(1) adds no conflict with a shift, so only those between reductions
 * are in doubt. Whether an item has a token as lookahead does not depend on the other tokens. So
 * for each contested token it is enough to walk the LR(0) states, each with the subset of its
 * kernel that the token can follow: far fewer states than with all tokens at once.
 */
public final class CanonicalLr {
  private record State(int core, Ints followedKernel) {}

  private final LrAutomaton automaton;
  private final Cfg cfg;
  private final Items items;

  /** The items whose rest, past the symbol after the dot, can begin with the token. */
  private final BitSet generating = new BitSet();

  /** The items whose rest, past the symbol after the dot, can match nothing. */
  private final BitSet passing = new BitSet();

  private CanonicalLr(LrAutomaton automaton, int token) {
    this.automaton = automaton;
    this.cfg = automaton.cfg();
    this.items = automaton.items();

    for (int item = items.count() - 2; item >= 0; item--) {
      int after = items.next(item + 1);
      boolean skips = after != Items.NONE && cfg.isNullable(after);
      passing.set(item, after == Items.NONE || (skips && passing.get(item + 1)));
      generating.set(
          item,
          after != Items.NONE
              && (cfg.firstFollow().first(after).get(token)
                  || (skips && generating.get(item + 1))));
    }
  }

  /** Whether the grammar of a table that precedence has not changed is LR(1). */
  public static boolean isDeterministic(LrTable table, Budget budget) {
    return table.conflicts().noneMatch(Conflict::shifts)
        && table
            .conflicts()
            .mapToInt(Conflict::token)
            .distinct()
            .noneMatch(token -> new CanonicalLr(table.automaton(), token).hasConflict(budget));
  }

  private boolean hasConflict(Budget budget) {
    Numbering<State> states = new Numbering<>();
    for (int entry = 0; entry < cfg.entries().size(); entry++) {
      states.of(new State(entry, Ints.EMPTY));
    }
    for (int done = 0; done < states.size(); done++) {
      int core = states.get(done).core();
      Map<Integer, IntArrayList> advanced = new HashMap<>();
      for (int item : followedItems(states.get(done), budget).array()) {
        advanced.computeIfAbsent(items.next(item), symbol -> new IntArrayList()).add(item + 1);
      }
      if (advanced.containsKey(Items.NONE) && advanced.get(Items.NONE).size() > 1) {
        return true;
      }
      for (int symbol : automaton.symbols(core).array()) {
        IntArrayList kernel = advanced.get(symbol);
        states.of(
            new State(
                automaton.next(core, symbol), kernel == null ? Ints.EMPTY : Ints.setOf(kernel)));
      }
    }
    return false;
  }

  /** The items of a state that have the token as lookahead. */
  private Ints followedItems(State state, Budget budget) {
    IntArrayList followed = IntArrayList.from(state.followedKernel().array());
    BitSet predicted = new BitSet();
    Ints closure = automaton.closure(state.core());
    budget.spend(4L * closure.size());
    closure.stream().filter(generating::get).forEach(item -> predict(item, predicted, followed));
    for (int done = 0; done < followed.size(); done++) {
      if (passing.get(followed.get(done))) {
        predict(followed.get(done), predicted, followed);
      }
    }
    return Ints.of(followed);
  }

  private void predict(int item, BitSet predicted, IntArrayList followed) {
    int symbol = items.next(item);
    if (symbol >= cfg.terminalCount() && !predicted.get(symbol)) {
      predicted.set(symbol);
      cfg.productionsOf(symbol).forEach(production -> followed.add(items.first(production.id())));
    }
  }
}
