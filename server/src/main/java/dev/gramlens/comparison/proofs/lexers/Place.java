package dev.gramlens.comparison.proofs.lexers;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.lexing.LexerAutomaton;

/**
 * A state of the product of two lexers' automata: both have read the same text since their last
 * match.
 *
 * @param doomed whether a side rejects the whole input if it finds no longer match: because it has
 *     none so far, or no sentence has its token
 */
public record Place(Both<LexerAutomaton.State> states, Both<Boolean> doomed) {}
