package dev.gramlens.lookahead;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds one context in which two productions of a decision can both read a word. That it is the
 * same context for both is what tells LL(k) from strong LL(k).
 *
 * <p>The search climbs from the decision through the places where it is used, and reads the rest of
 * each production on behalf of both. All it must remember is, for each of the two, the positions in
 * the word that it can have reached. So there are finitely many states, however the grammar
 * recurses.
 */
final class CommonContext {
  /** In place of the positions: the word is read, and a wanted symbol can come next. */
  private static final int DONE = 1 << 30;

  /** One of the two productions, and the symbols of which one must come after the word. */
  record Side(Production production, BitSet wanted) {}

  private record State(int ended, int first, int second) {}

  private record Climb(State state, @Nullable Climb below, Cfg.@Nullable Use use) {}

  private final Cfg cfg;
  private final Readings word;
  private final Side first;
  private final Side second;
  private final Budget budget;
  private final boolean seeksMeeting;

  private CommonContext(Cfg cfg, Readings word, Side first, Side second, Budget budget) {
    this.cfg = cfg;
    this.word = word;
    this.first = first;
    this.second = second;
    this.budget = budget;
    seeksMeeting = first.wanted().isEmpty();
  }

  /**
   * The symbols to the left of a context where each side can read the word and then a wanted
   * symbol.
   */
  static Optional<Ints> reading(Cfg cfg, Readings word, Side first, Side second, Budget budget) {
    return first.wanted().isEmpty() || second.wanted().isEmpty()
        ? Optional.empty()
        : new CommonContext(cfg, word, first, second, budget).search();
  }

  /**
   * The symbols to the left of a context where both productions read the word and arrive at the
   * same place. From there they can go on alike, so the grammar is ambiguous.
   */
  static Optional<Ints> meeting(
      Cfg cfg, Readings word, Production first, Production second, Budget budget) {
    return new CommonContext(
            cfg, word, new Side(first, new BitSet()), new Side(second, new BitSet()), budget)
        .search();
  }

  private Optional<Ints> search() {
    State start = new State(first.production().head(), readBody(first), readBody(second));
    Set<State> seen = new HashSet<>(Set.of(start));
    Deque<Climb> todo = new ArrayDeque<>(List.of(new Climb(start, null, null)));
    while (!todo.isEmpty()) {
      Climb climb = todo.remove();
      State state = climb.state();
      if (isGoal(state) || endsTheInput(state)) {
        return Optional.of(leftOf(climb));
      }
      if (!canSucceed(first, state.first(), state.ended())
          || !canSucceed(second, state.second(), state.ended())) {
        continue;
      }
      for (Cfg.Use use : cfg.usesOf(state.ended())) {
        State above = readRest(state, use);
        if (isGoal(above)) {
          return Optional.of(leftOf(new Climb(above, climb, use)));
        }
        if (isAlive(above) && seen.add(above)) {
          todo.add(new Climb(above, climb, use));
        }
      }
    }
    return Optional.empty();
  }

  private int readBody(Side side) {
    int positions = 1;
    for (int symbol : side.production().body().array()) {
      positions = advance(side, positions, symbol);
    }
    return positions;
  }

  private State readRest(State below, Cfg.Use use) {
    budget.poll();
    Production production = use.production();
    State state = new State(production.head(), below.first(), below.second());
    for (int index = use.index() + 1;
        index < production.size() && isAlive(state) && !isGoal(state);
        index++) {
      int symbol = production.symbol(index);
      state =
          new State(
              production.head(),
              advance(first, state.first(), symbol),
              advance(second, state.second(), symbol));
    }
    return state;
  }

  private int advance(Side side, int positions, int symbol) {
    budget.poll();
    if (positions == DONE
        || (!seeksMeeting && finds(side, positions, rest -> rest.nextWithin(symbol, budget)))) {
      return DONE;
    }
    return word.ends(positions, symbol);
  }

  private boolean canSucceed(Side side, int positions, int ended) {
    return seeksMeeting
        || positions == DONE
        || finds(side, positions, rest -> rest.nextAfter(ended, budget));
  }

  private boolean finds(Side side, int positions, Function<Readings, BitSet> next) {
    for (int position = 0; position <= word.size(); position++) {
      if (Readings.has(positions, position)
          && next.apply(word.from(position)).intersects(side.wanted())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAlive(State state) {
    return state.first() != 0 && state.second() != 0;
  }

  private boolean isGoal(State state) {
    int both = state.first() & state.second();
    return seeksMeeting ? Readings.has(both, word.size()) : both == DONE;
  }

  private boolean endsTheInput(State state) {
    return cfg.entries().contains(state.ended())
        && acceptsEnd(first, state.first())
        && acceptsEnd(second, state.second());
  }

  private boolean acceptsEnd(Side side, int positions) {
    return positions == DONE
        || (Readings.has(positions, word.size()) && side.wanted().get(Terminal.END));
  }

  private Ints leftOf(Climb top) {
    IntArrayList left = IntArrayList.from(cfg.contexts().of(top.state().ended()).before().array());
    for (Climb climb = top; climb != null; climb = climb.below()) {
      Cfg.Use use = climb.use();
      if (use != null) {
        left.add(use.production().body().array(), 0, use.index());
      }
    }
    return Ints.of(left);
  }
}
