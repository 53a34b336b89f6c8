package dev.gramlens.comparison.proofs.lexers;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.core.Budget;
import dev.gramlens.lexing.LexerAutomaton;

/**
 * A state of the product of two lexers' automata: both have read the same text since their last
 * match.
 *
 * @param doomed whether a side rejects the whole input if it finds no longer match: because it has
 *     none so far, no sentence has its token, or it has passed one of its {@link DeadEnds}. The
 *     side that may accept more always counts as doomed.
 */
public record Place(Both<LexerAutomaton.State> states, Both<Boolean> doomed) {
  /** Which sides are doomed if they have no match after the next character. */
  public Both<Boolean> doomedOnTheWayTo(
      Both<LexerAutomaton.State> next, Both<DeadEnds> deadEnds, Budget budget) {
    return Both.of(
        side ->
            doomed.get(side)
                || (next.get(side).isDead()
                    && deadEnds
                        .get(side)
                        .isDeadEnd(states.get(side), states.get(side.other()), budget)));
  }
}
