package dev.gramlens.ambiguity.lr;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Knuth's LR(0) automaton. A state is the set of {@link Items} that a bottom-up parser can be at,
 * given the symbols on its stack. State {@code n} is the start of entry {@code n}.
 */
public final class LrAutomaton {
  /** The target of a transition that does not exist. */
  public static final int NONE = -1;

  private record State(Ints symbols, Ints targets, Ints reductions) {}

  private final Cfg cfg;
  private final Items items;
  private final Numbering<Ints> kernels = new Numbering<>();
  private final List<State> states = new ArrayList<>();
  private final Lazy<List<Ints>> predecessors = new Lazy<>(this::findPredecessors);

  /** The automaton of a grammar without useless productions. */
  public LrAutomaton(Cfg cfg, Budget budget) {
    this.cfg = cfg;
    items = new Items(cfg);
    for (int entry = 0; entry < cfg.entries().size(); entry++) {
      kernels.of(Ints.of(items.first(cfg.productions().size() + entry)));
    }
    IntArrayList[] advanced = new IntArrayList[cfg.symbolCount()];
    Arrays.setAll(advanced, symbol -> new IntArrayList(0));
    while (states.size() < kernels.size()) {
      Ints closure = closure(states.size());
      budget.spend(2L * closure.size());
      states.add(expand(closure, advanced));
    }
  }

  public Cfg cfg() {
    return cfg;
  }

  public Items items() {
    return items;
  }

  public int stateCount() {
    return states.size();
  }

  /** The items of a state that its last transition advanced, in ascending order. */
  public Ints kernel(int state) {
    return kernels.get(state);
  }

  /** All items of a state: the kernel, then the starts of the productions that it predicts. */
  public Ints closure(int state) {
    IntArrayList closure = IntArrayList.from(kernel(state).array());
    BitSet predicted = new BitSet();
    for (int done = 0; done < closure.size(); done++) {
      int symbol = items.next(closure.get(done));
      if (symbol >= cfg.terminalCount() && !predicted.get(symbol)) {
        predicted.set(symbol);
        for (Production production : cfg.productionsOf(symbol)) {
          closure.add(items.first(production.id()));
        }
      }
    }
    return Ints.of(closure);
  }

  /** The symbols that a state has a transition on, in ascending order, so terminals first. */
  public Ints symbols(int state) {
    return states.get(state).symbols();
  }

  /** The target for each of the state's {@link #symbols}. */
  public Ints targets(int state) {
    return states.get(state).targets();
  }

  /** The state after a symbol, or {@link #NONE}. */
  public int next(int state, int symbol) {
    int index = Arrays.binarySearch(symbols(state).array(), symbol);
    return index < 0 ? NONE : targets(state).get(index);
  }

  /**
   * The states with a transition to this one, in ascending order. The first is nearest to a start.
   */
  public Ints predecessors(int state) {
    return predecessors.get().get(state);
  }

  /** The ids of the grammar's productions that are complete in a state, in ascending order. */
  public Ints reductions(int state) {
    return states.get(state).reductions();
  }

  /** A new set of the terminals that a state has a transition on. */
  public BitSet shifts(int state) {
    BitSet shifts = new BitSet();
    for (int symbol : symbols(state).array()) {
      if (cfg.isTerminal(symbol)) {
        shifts.set(symbol);
      }
    }
    return shifts;
  }

  /** {@code advanced} is an empty list for each symbol, which is left empty. */
  private State expand(Ints closure, IntArrayList[] advanced) {
    IntArrayList seen = new IntArrayList();
    IntArrayList reductions = new IntArrayList();
    for (int item : closure.array()) {
      int symbol = items.next(item);
      if (symbol != Items.NONE) {
        seen.add(symbol);
        advanced[symbol].add(item + 1);
      } else if (!items.isRoot(item)) {
        reductions.add(items.production(item).id());
      }
    }
    Ints symbols = Ints.setOf(seen);
    int[] targets = new int[symbols.size()];
    for (int index = 0; index < targets.length; index++) {
      IntArrayList kernel = advanced[symbols.get(index)];
      targets[index] = kernels.of(Ints.setOf(kernel));
      kernel.clear();
    }
    return new State(symbols, Ints.of(targets), Ints.setOf(reductions));
  }

  private List<Ints> findPredecessors() {
    List<IntArrayList> found = Stream.generate(IntArrayList::new).limit(stateCount()).toList();
    for (int state = 0; state < stateCount(); state++) {
      for (int target : targets(state).array()) {
        found.get(target).add(state);
      }
    }
    return found.stream().map(Ints::of).toList();
  }
}
