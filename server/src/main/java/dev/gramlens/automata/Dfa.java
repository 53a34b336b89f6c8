package dev.gramlens.automata;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A minimal deterministic automaton, made by {@link Nfa#minimal}. Every state leads to acceptance,
 * except the only state of the empty language. States are numbered breadth first, so automata are
 * equal exactly if their languages are.
 */
public record Dfa(List<State> states) implements Recognizer {
  /** The moves of a state: letters in ascending order, and the target of each. */
  public record State(boolean accepts, Ints letters, Ints targets) {}

  /** Says what a move is to be replaced by; nothing keeps it. */
  public interface Substitution {
    Optional<Dfa> at(int state, int letter);
  }

  /** The automaton of a finite language. */
  public static Dfa of(List<Ints> words, Budget budget) {
    Nfa nfa = new Nfa();
    for (Ints word : words) {
      int state = Nfa.START;
      for (int letter : word.array()) {
        int next = nfa.addStates(1);
        nfa.move(state, letter, next);
        state = next;
      }
      nfa.skip(state, Nfa.END);
    }
    return nfa.minimal(budget);
  }

  public int size() {
    return states.size();
  }

  @Override
  public int next(int state, int letter) {
    int index = Arrays.binarySearch(states.get(state).letters().array(), letter);
    return index < 0 ? DEAD : states.get(state).targets().get(index);
  }

  @Override
  public boolean accepts(int state) {
    return states.get(state).accepts();
  }

  /** A new set of the letters that occur in its words. */
  public BitSet letters() {
    BitSet letters = new BitSet();
    for (State state : states) {
      for (int letter : state.letters().array()) {
        letters.set(letter);
      }
    }
    return letters;
  }

  /** The language in which some moves read a word of another language instead of their letter. */
  public Dfa substitute(Substitution substitution, Budget budget) {
    Nfa nfa = new Nfa();
    int base = nfa.addStates(size());
    nfa.skip(Nfa.START, base);
    boolean changed = false;
    for (int from = 0; from < size(); from++) {
      State state = states.get(from);
      if (state.accepts()) {
        nfa.skip(base + from, Nfa.END);
      }
      for (int index = 0; index < state.letters().size(); index++) {
        int letter = state.letters().get(index);
        int to = base + state.targets().get(index);
        Optional<Dfa> inner = substitution.at(from, letter);
        if (inner.isPresent()) {
          nfa.embed(base + from, inner.get(), to, budget);
          changed = true;
        } else {
          nfa.move(base + from, letter, to);
        }
      }
    }
    return changed ? nfa.minimal(budget) : this;
  }
}
