package dev.gramlens.comparison.model;

import dev.gramlens.core.Budget;

/**
 * One way to refute or prove, at work on one {@link Question}. It gets turns with more and more
 * steps, and may keep what it has learnt from one to the next.
 */
public interface Method {
  /** No length at all is checked, not even that of the empty word. */
  int NOTHING_CHECKED = -1;

  /**
   * Works until it is certain, it has nothing more to try, or the budget runs out.
   *
   * @return its verdict; an unknown one means that further turns are useless
   * @throws Budget.Exhausted to ask for another turn
   */
  Verdict search(Budget budget);

  /** The length up to which it has ruled out a counterexample so far. */
  default int checkedUpToLength() {
    return NOTHING_CHECKED;
  }
}
