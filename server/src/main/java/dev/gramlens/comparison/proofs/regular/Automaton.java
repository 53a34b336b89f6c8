package dev.gramlens.comparison.proofs.regular;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A deterministic automaton as plain data. It starts in state 0, and a missing move rejects. */
public record Automaton(List<State> states) {
  /** Where a missing move leads. */
  public static final int STUCK = -1;

  static final Automaton NO_WORDS = new Automaton(List.of());
  private static final State NOWHERE = new State(false, Map.of());

  /** A state, with the target of each letter that it can read. */
  public record State(boolean accepts, Map<Integer, Integer> moves) {
    public State {
      moves = Collections.unmodifiableMap(new TreeMap<>(moves));
    }
  }

  public Automaton {
    states = List.copyOf(states);
  }

  /** Every number is a state, so that no data can be malformed. */
  State state(int number) {
    return number >= 0 && number < states.size() ? states.get(number) : NOWHERE;
  }

  int next(int state, int letter) {
    return state(state).moves().getOrDefault(letter, STUCK);
  }

  boolean accepts(int state) {
    return state(state).accepts();
  }
}
