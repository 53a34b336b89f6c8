package dev.gramlens.lookahead;

import dev.gramlens.grammar.Production;
import java.util.BitSet;

/** Two productions of one decision that each of {@code tokens} predicts. */
record Conflict(Kind kind, Production production, Production rival, BitSet tokens) {
  /** Why the tokens predict both. */
  enum Kind {
    /** FIRST/FIRST: both can start with them. */
    SAME_START,
    /** Both can match nothing. */
    BOTH_EMPTY,
    /**
     * FIRST/FOLLOW: they can start the production, and follow the rival when it matches nothing.
     */
    START_OR_FOLLOW
  }
}
