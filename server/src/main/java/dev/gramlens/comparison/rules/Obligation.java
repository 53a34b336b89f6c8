package dev.gramlens.comparison.rules;

import dev.gramlens.automata.Dfa;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Ints;
import java.util.List;

/**
 * What was found about one pair of the core.
 *
 * @param covers for each side, whether the other derives its forms
 */
public record Obligation(Both<Integer> pair, Both<Cover> covers) {
  /** Whether all sentential forms of one side's nonterminal are also forms of its partner. */
  public sealed interface Cover {}

  /** The productions are the same, up to pairing, and so are those of the auxiliaries in them. */
  public record Identical() implements Cover {}

  /**
   * The partner derives each of the forms.
   *
   * @param forms the side's definition, with some nonterminals replaced by their own definitions
   * @param depth how deeply the partner nests definitions; at 0, its own includes the forms
   */
  public record Covered(Dfa forms, int depth) implements Cover {}

  /** The partner was not seen to derive these forms, which are in the side's own symbols. */
  public record Open(List<Ints> forms) implements Cover {}

  /** Whether neither side has a form of its own. */
  public boolean agrees() {
    return !(covers.grammar() instanceof Open || covers.reference() instanceof Open);
  }

  /** Forms that only this side is known to derive. */
  public List<Ints> extraForms(Side side) {
    return covers.get(side) instanceof Open open ? open.forms() : List.of();
  }
}
