package dev.gramlens.ambiguity.lr;

import dev.gramlens.grammar.Production;
import java.util.List;

/**
 * A state of an {@link LrTable} with more than one action for a token. It is no ambiguity: later
 * input may rule out all actions but one.
 *
 * @param shifts whether shifting the token is one of the actions
 */
public record Conflict(int state, int token, boolean shifts, List<Production> reductions) {}
