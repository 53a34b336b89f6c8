package dev.gramlens.automata;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A nondeterministic automaton under construction. It accepts the paths from START to END. */
public final class Nfa {
  public static final int START = 0;
  public static final int END = 1;
  private static final int NO_LETTER = -1;

  /** For each state, the letter and the target of each move, in turn. */
  private final List<IntArrayList> moves = new ArrayList<>();

  public Nfa() {
    addStates(2);
  }

  /** Adds states with consecutive numbers, and gives the first. */
  public int addStates(int count) {
    for (int added = 0; added < count; added++) {
      moves.add(new IntArrayList());
    }
    return moves.size() - count;
  }

  /** Adds a move on a letter, which is not negative. */
  public void move(int from, int letter, int to) {
    moves.get(from).add(letter, to);
  }

  /** Adds a move that reads nothing. */
  public void skip(int from, int to) {
    move(from, NO_LETTER, to);
  }

  /** Adds a path for each word of a language. */
  public void embed(int from, Dfa language, int to, Budget budget) {
    int base = addStates(language.size());
    skip(from, base);
    for (int number = 0; number < language.size(); number++) {
      Dfa.State state = language.states().get(number);
      budget.spend(1L + state.letters().size());
      for (int index = 0; index < state.letters().size(); index++) {
        move(base + number, state.letters().get(index), base + state.targets().get(index));
      }
      if (state.accepts()) {
        skip(base + number, to);
      }
    }
  }

  /** The same language, by the subset construction. That can take exponentially many steps. */
  public Dfa minimal(Budget budget) {
    BitSet live = liveStates();
    Numbering<Ints> subsets = new Numbering<>();
    subsets.of(closure(IntArrayList.from(START), budget));
    List<Dfa.State> states = new ArrayList<>();
    while (states.size() < subsets.size()) {
      Ints subset = subsets.get(states.size());
      IntArrayList letters = new IntArrayList();
      IntArrayList targets = new IntArrayList();
      successors(subset, live, budget)
          .forEach(
              (letter, reached) -> {
                letters.add(letter);
                targets.add(subsets.of(closure(reached, budget)));
              });
      states.add(new Dfa.State(subset.contains(END), Ints.of(letters), Ints.of(targets)));
    }
    return Minimization.of(states, budget);
  }

  private BitSet liveStates() {
    Digraph backwards = new Digraph(moves.size());
    for (int state = 0; state < moves.size(); state++) {
      for (int index = 1; index < moves.get(state).size(); index += 2) {
        backwards.add(moves.get(state).get(index), state);
      }
    }
    return backwards.reachableFrom(END);
  }

  private SortedMap<Integer, IntArrayList> successors(Ints subset, BitSet live, Budget budget) {
    SortedMap<Integer, IntArrayList> byLetter = new TreeMap<>();
    for (int state : subset.array()) {
      IntArrayList out = moves.get(state);
      budget.spend(out.size());
      for (int index = 0; index < out.size(); index += 2) {
        if (out.get(index) != NO_LETTER && live.get(out.get(index + 1))) {
          byLetter
              .computeIfAbsent(out.get(index), letter -> new IntArrayList())
              .add(out.get(index + 1));
        }
      }
    }
    return byLetter;
  }

  /** What skips lead to. States that only skip are left out, so that more subsets coincide. */
  private Ints closure(IntArrayList todo, Budget budget) {
    IntHashSet seen = new IntHashSet();
    IntArrayList reading = new IntArrayList();
    while (!todo.isEmpty()) {
      int state = todo.removeLast();
      if (!seen.add(state)) {
        continue;
      }
      IntArrayList out = moves.get(state);
      budget.spend(1L + out.size() / 16);
      boolean reads = state == END;
      for (int index = 0; index < out.size(); index += 2) {
        if (out.get(index) == NO_LETTER) {
          todo.add(out.get(index + 1));
        } else {
          reads = true;
        }
      }
      if (reads) {
        reading.add(state);
      }
    }
    return Ints.setOf(reading);
  }
}
