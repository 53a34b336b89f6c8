package dev.gramlens.comparison.causes;

import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Location;
import java.util.List;
import java.util.OptionalInt;

/**
 * A counterexample and the places that cause it.
 *
 * @param clues for each side, the most telling one first
 * @param lexersDiffer whether the two lexers part before the rejecting side is past the place where
 *     it is stuck
 * @param cause equal for two counterexamples that show the same difference
 */
public record Explanation(
    Counterexample example, List<Clue> clues, boolean lexersDiffer, Cause cause) {
  /**
   * What tells one difference from another: the side that has more, and either places or a token
   * that only it has.
   */
  public record Cause(Side acceptedBy, List<Location> places, OptionalInt letter) {
    static Cause at(Side acceptedBy, List<Location> places) {
      return new Cause(acceptedBy, places, OptionalInt.empty());
    }
  }
}
