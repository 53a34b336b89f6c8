package dev.gramlens.automata;

import dev.gramlens.core.Ints;

/** A deterministic automaton that starts in state 0. Its states may be made on demand. */
public interface Recognizer {
  /** The state from which nothing is accepted. It is never passed to a recognizer. */
  int DEAD = -1;

  int next(int state, int letter);

  boolean accepts(int state);

  /** The length of the longest prefix of a word that does not lead to {@link #DEAD}. */
  default int readable(Ints word) {
    int state = 0;
    for (int index = 0; index < word.size(); index++) {
      state = next(state, word.get(index));
      if (state == DEAD) {
        return index;
      }
    }
    return word.size();
  }
}
