package dev.gramlens.parsing;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Terminal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One run of Earley's algorithm ("An Efficient Context-Free Parsing Algorithm"). For each position
 * it finds the set of nodes that the input so far leads to, keeping only those from which the next
 * token can be read.
 *
 * <p>A waiting node and the end of its call meet exactly once, whichever comes first, so empty
 * rules need no special treatment and each derivation is one choice of links. Nodes are numbered in
 * order, so an entry in any table here is out of date exactly when it is below {@link #setStart}.
 */
final class Chart {
  private static final int NONE = Nodes.NONE;

  private final States states;
  private final Nodes nodes;
  private final Budget budget;
  private final Shortcuts shortcuts;
  private final int[] callOf;
  private final int[] emptyMatchOf;

  /** The current set, by open addressing on state and call. */
  private int[] slots = filled(64);

  private BitSet viable = new BitSet();
  private IntArrayList arriving = new IntArrayList();
  private IntArrayList scanning = new IntArrayList();
  private int setStart;
  private int position;
  private int rootEnd;
  private int root;

  Chart(States states, Nodes nodes, Budget budget) {
    this.states = states;
    this.nodes = nodes;
    this.budget = budget;
    shortcuts = new Shortcuts(states, nodes, budget);
    Budget.checkpoints(states.symbolCount() / Long.SIZE);
    callOf = filled(states.symbolCount());
    emptyMatchOf = filled(states.symbolCount());
  }

  /** The end node that matches the whole word, or {@link Nodes#NONE}. */
  int read(int nonterminal, Ints word) {
    root = nonterminal;
    for (; position < word.size(); position++) {
      int token = word.get(position);
      if (!states.isTerminal(token)) {
        return NONE;
      }
      fillSet(states.viableBefore(token));
      if (scanning.isEmpty()) {
        return NONE;
      }
      IntArrayList spare = arriving;
      arriving = scanning;
      scanning = spare;
    }
    fillSet(states.viableBefore(States.NO_MORE_INPUT));
    return rootEnd;
  }

  /** After a failed {@link #read}: fills the last set again, for every lookahead. */
  Rejection rejection() {
    fillSet(states.all());
    IntArrayList expected = new IntArrayList();
    for (int index = 0; index < scanning.size(); index++) {
      expected.add(states.symbol(nodes.state(scanning.get(index))));
    }
    if (rootEnd != NONE) {
      expected.add(Terminal.END);
    }
    return new Rejection(position, Ints.setOf(expected));
  }

  /** After a failed {@link #read}: see {@link Earley#openPlaces}. */
  List<Cfg.Use> openPlaces() {
    fillSet(states.all());
    return IntStream.range(setStart, nodes.size())
        .filter(node -> position == 0 ? nodes.call(node) == setStart : nodes.call(node) < setStart)
        .boxed()
        .sorted(Comparator.comparingInt(node -> -nodes.call(node)))
        .flatMap(node -> states.place(nodes.state(node)).stream())
        .distinct()
        .toList();
  }

  private void fillSet(BitSet viableStates) {
    viable = viableStates;
    setStart = nodes.size();
    rootEnd = NONE;
    scanning.elementsCount = 0;
    if (position == 0) {
      predict(root);
    }
    for (int index = 0; index < arriving.size(); index++) {
      advance(arriving.get(index), NONE);
    }
    for (int node = setStart; node < nodes.size(); node++) {
      switch (states.kind(nodes.state(node))) {
        case START -> chooseProductions(node);
        case SCAN -> scanning.add(node);
        case CALL -> call(node);
        case PASS -> advance(node, NONE);
        case END -> complete(node);
        case SHORTCUT -> {}
      }
    }
  }

  private void chooseProductions(int node) {
    int start = nodes.state(node);
    int end = states.successor(start);
    for (int first = viable.nextSetBit(start + 1);
        first >= 0 && first < end;
        first = viable.nextSetBit(first + 1)) {
      // Nothing else leads to the first state of a production, so it cannot be in the set yet.
      nodes.add(first, nodes.call(node), node, NONE);
      budget.poll();
    }
  }

  private void call(int waiter) {
    int nonterminal = states.symbol(nodes.state(waiter));
    if (callOf[nonterminal] < setStart) {
      predict(nonterminal);
    }
    nodes.addWaiter(callOf[nonterminal], waiter);
    if (emptyMatchOf[nonterminal] >= setStart) {
      advance(waiter, emptyMatchOf[nonterminal]);
    }
  }

  private void predict(int nonterminal) {
    callOf[nonterminal] = nodes.size();
    reach(states.start(nonterminal), nodes.size(), NONE, NONE);
  }

  private void complete(int end) {
    int call = nodes.call(end);
    if (call >= setStart) {
      emptyMatchOf[states.symbol(nodes.state(end))] = end;
    }
    if (call == (position == 0 ? setStart : Nodes.ROOT_CALL)) {
      rootEnd = end;
    }
    // A call in the current set may still gain waiters.
    if (call < setStart && shortcuts.startsAt(call)) {
      int chain = shortcuts.chainFrom(call);
      advance(shortcuts.top(chain), chain, end);
      return;
    }
    for (int waiter = nodes.nextWaiter(call); waiter != NONE; waiter = nodes.nextWaiter(waiter)) {
      advance(waiter, end);
    }
  }

  private void advance(int node, int child) {
    advance(node, node, child);
  }

  private void advance(int node, int previous, int child) {
    budget.poll();
    int state = states.successor(nodes.state(node));
    if (viable.get(state)) {
      reach(state, nodes.call(node), previous, child);
    }
  }

  private void reach(int state, int call, int previous, int child) {
    if (2 * (nodes.size() - setStart) >= slots.length) {
      slots = filled(Integer.highestOneBit(8 * (nodes.size() - setStart)));
      for (int node = setStart; node < nodes.size(); node++) {
        slots[slotOf(nodes.state(node), nodes.call(node))] = node;
      }
    }
    int slot = slotOf(state, call);
    if (slots[slot] >= setStart) {
      nodes.addLink(slots[slot], previous, child);
    } else {
      slots[slot] = nodes.size();
      nodes.add(state, call, previous, child);
    }
  }

  private int slotOf(int state, int call) {
    int mask = slots.length - 1;
    int slot = BitMixer.mixPhi(state * 0x10DCD + call) & mask;
    while (slots[slot] >= setStart
        && (nodes.state(slots[slot]) != state || nodes.call(slots[slot]) != call)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static int[] filled(int size) {
    int[] values = new int[size];
    Arrays.fill(values, NONE);
    return values;
  }
}
