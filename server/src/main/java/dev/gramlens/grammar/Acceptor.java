package dev.gramlens.grammar;

import java.util.List;

/** A deterministic finite automaton over terminal ids. It starts in its first state. */
public record Acceptor(List<State> states) {
  /** A state, with at most one move for each terminal. */
  public record State(boolean accepts, List<Move> moves) {}

  /** Reads a terminal and goes to the state with the index {@code target}. */
  public record Move(int terminal, int target) {}
}
