package dev.gramlens.ambiguity.noncanonical;

import dev.gramlens.grammar.Production;

/**
 * A choice at which two paths part that may go on to read the same sentence. The decision is that
 * of the head of {@code production}.
 */
public record Parting(Kind kind, Production production, Production rival) {
  /** What the two paths do. */
  public enum Kind {
    /** They take two productions of one nonterminal, and both read something in them. */
    ALTERNATIVES,
    /** One reads something in the production; the other matches nothing by the rival. */
    SOMETHING_OR_NOTHING,
    /** Both match nothing, by two productions of one nonterminal. */
    BOTH_EMPTY,
    /** Where the rival uses the left-recursive production's head, one recurses once more. */
    RECURSION
  }
}
