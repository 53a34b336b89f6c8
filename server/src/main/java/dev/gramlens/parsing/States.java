package dev.gramlens.parsing;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.FirstFollow;
import dev.gramlens.grammar.Production;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A grammar as one automaton for each nonterminal: a start, a chain of states for each production,
 * and an end.
 *
 * <p>A production {@code A -> x A} leads back to the start of {@code A} instead of calling it. That
 * keeps derivations one to one and makes a loop cost the same at each turn, where plain Earley
 * parsing would complete all the earlier turns again. Unproductive productions are left out, so
 * whatever the parser has read can be continued to a sentence.
 */
final class States {
  /** What a state does. */
  enum Kind {
    /** Chooses a production of its nonterminal. */
    START,
    /** Reads its terminal. */
    SCAN,
    /** Waits for its nonterminal. */
    CALL,
    /** Moves on without reading. */
    PASS,
    /** Has matched its nonterminal. */
    END,
    /** Does nothing: it marks the nodes that {@link Shortcuts} makes. */
    SHORTCUT
  }

  /** The lookahead past the last token. */
  static final int NO_MORE_INPUT = -1;

  /** The one state of the kind {@link Kind#SHORTCUT}. */
  static final int SHORTCUT = 0;

  private final Cfg cfg;
  private final Kind[] kinds;
  private final int[] symbols;
  private final int[] successors;
  private final int[] productions;
  private final int[] starts;
  private final boolean[] nullable;
  private final Cfg.@Nullable Use[] places;
  private final AtomicReferenceArray<@Nullable BitSet> viableByLookahead;
  private final BitSet recursiveTailCalls = new BitSet();
  private int count;

  States(Cfg cfg) {
    // FOLLOW counts only what an entry reaches, and a parse may start from any nonterminal.
    this.cfg =
        cfg.nonterminals().allMatch(cfg.contexts()::isUseful)
            ? cfg
            : cfg.startingAt(cfg.nonterminals().toArray());
    int most = cfg.itemCount() + 2 * cfg.symbolCount() + 1;
    kinds = new Kind[most];
    symbols = new int[most];
    successors = new int[most];
    productions = new int[most];
    starts = new int[cfg.symbolCount()];
    nullable = new boolean[cfg.symbolCount()];
    cfg.nonterminals().forEach(symbol -> nullable[symbol] = cfg.isNullable(symbol));
    places = new Cfg.Use[most];
    viableByLookahead = new AtomicReferenceArray<>(cfg.terminalCount() + 1);
    Arrays.fill(productions, Nodes.NONE);
    define(count++, Kind.SHORTCUT, Nodes.NONE, Nodes.NONE);
    cfg.nonterminals().forEach(this::addAutomaton);
    findRecursiveTailCalls();
  }

  private void findRecursiveTailCalls() {
    int[] tailCalls =
        IntStream.range(0, count)
            .filter(state -> kinds[state] == Kind.CALL && kinds[successors[state]] == Kind.END)
            .toArray();
    Digraph endsWith = new Digraph(cfg.symbolCount());
    for (int state : tailCalls) {
      endsWith.add(symbols[successors[state]], symbols[state]);
    }
    int[] component = endsWith.representatives();
    for (int state : tailCalls) {
      recursiveTailCalls.set(
          state, component[symbols[successors[state]]] == component[symbols[state]]);
    }
  }

  /** Whether the state ends its production with a call that can end with this production again. */
  boolean isRecursiveTailCall(int state) {
    return recursiveTailCalls.get(state);
  }

  /** Lays out the start, the first state of each production, the end, and then the other states. */
  private void addAutomaton(int head) {
    List<Production> usable =
        cfg.productionsOf(head).stream().filter(cfg.shortest()::isProductive).toList();
    int start = count;
    int end = start + usable.size() + 1;
    starts[head] = start;
    define(start, Kind.START, head, end);
    define(end, Kind.END, head, Nodes.NONE);
    count = end + 1;
    for (int index = 0; index < usable.size(); index++) {
      addChain(usable.get(index), start + 1 + index, end);
    }
  }

  private void addChain(Production production, int first, int end) {
    Budget.checkpoint();
    boolean loops = production.size() > 0 && production.body().last() == production.head();
    int length = loops ? production.size() - 1 : production.size();
    int exit = loops ? starts[production.head()] : end;
    productions[first] = production.id();
    define(first, Kind.PASS, production.head(), exit);
    int state = first;
    for (int index = 0; index < length; index++) {
      int symbol = production.symbol(index);
      int next = index + 1 < length ? count++ : exit;
      define(state, cfg.isTerminal(symbol) ? Kind.SCAN : Kind.CALL, symbol, next);
      places[state] = new Cfg.Use(production, index);
      state = next;
    }
  }

  private void define(int state, Kind kind, int symbol, int successor) {
    kinds[state] = kind;
    symbols[state] = symbol;
    successors[state] = successor;
  }

  int symbolCount() {
    return starts.length;
  }

  int start(int nonterminal) {
    return starts[nonterminal];
  }

  Kind kind(int state) {
    return kinds[state];
  }

  int symbol(int state) {
    return symbols[state];
  }

  /**
   * The next state. For a start it is the end, and the states between the two begin productions.
   */
  int successor(int state) {
    return successors[state];
  }

  /** The production that the state begins, or {@link Nodes#NONE}. */
  int production(int state) {
    return productions[state];
  }

  /** The place of the symbol that the state reads or waits for, if it does either. */
  Optional<Cfg.Use> place(int state) {
    return Optional.ofNullable(places[state]);
  }

  boolean isTerminal(int token) {
    return token >= 0 && cfg.isTerminal(token);
  }

  BitSet all() {
    BitSet all = new BitSet();
    all.set(0, count);
    return all;
  }

  /** The states from which, by FIRST and FOLLOW, the lookahead can come next. Do not change it. */
  BitSet viableBefore(int lookahead) {
    BitSet viable = viableByLookahead.get(lookahead + 1);
    if (viable == null) {
      Budget.checkpoints(count / Long.SIZE);
      viable = findViable(lookahead);
      viableByLookahead.set(lookahead + 1, viable);
    }
    return viable;
  }

  private BitSet findViable(int lookahead) {
    FirstFollow sets = cfg.firstFollow();
    boolean atEnd = lookahead == NO_MORE_INPUT;
    // This runs once for each token of a grammar, and arrays are several times as fast as bit sets.
    boolean[] begins = new boolean[starts.length];
    boolean[] viable = new boolean[count];
    if (!atEnd) {
      begins[lookahead] = true;
    }
    for (int symbol = cfg.terminalCount(); symbol < starts.length; symbol++) {
      begins[symbol] = !atEnd && sets.first(symbol).get(lookahead);
      boolean follows = atEnd || sets.follow(symbol).get(lookahead);
      viable[starts[symbol]] = begins[symbol] || (follows && nullable[symbol]);
      viable[successors[starts[symbol]]] = follows;
    }
    long[] words = new long[count / Long.SIZE + 1];
    // Within a chain, a successor has a higher number.
    for (int state = count - 1; state >= 0; state--) {
      if (kinds[state] == Kind.PASS) {
        viable[state] = viable[successors[state]];
      } else if (kinds[state] == Kind.SCAN || kinds[state] == Kind.CALL) {
        viable[state] =
            begins[symbols[state]] || (nullable[symbols[state]] && viable[successors[state]]);
      }
      if (viable[state]) {
        words[state / Long.SIZE] |= 1L << state;
      }
    }
    return BitSet.valueOf(words);
  }
}
