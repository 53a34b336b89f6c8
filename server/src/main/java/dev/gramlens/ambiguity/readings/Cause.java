package dev.gramlens.ambiguity.readings;

import dev.gramlens.core.Location;
import java.util.Set;

/**
 * What a fork has in common with its repeats. Two kinds of fault show in many places:
 *
 * <ul>
 *   <li>One loop or optional part can take a token that each of several others can take just before
 *       it.
 *   <li>An operand that ends in a whole expression, such as a lambda, leaves each operator after it
 *       to either of two levels. The rules between those levels are the same for all operators.
 * </ul>
 */
public sealed interface Cause {
  /** A part of a rule that can take the token that one tree leaves to it. */
  record Claim(Location part, int token) implements Cause {}

  /** The rules through which a choice competes with itself. */
  record OpenEnd(Set<String> rules) implements Cause {}

  /** The choice itself. */
  record Choice(Location place) implements Cause {}
}
