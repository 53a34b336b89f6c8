package dev.gramlens.comparison.rules;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.proofs.Rewrite;
import dev.gramlens.core.Ints;
import java.util.List;
import java.util.Set;

/**
 * What was found about one pair of the core.
 *
 * @param covers for each side, whether the other derives its forms
 */
public record Obligation(Both<Integer> pair, Both<Cover> covers) {
  /** Whether all sentential forms of one side's nonterminal are also forms of its partner. */
  public sealed interface Cover {}

  /**
   * The productions are the same, up to pairing, and so are those of the auxiliaries in them.
   *
   * @param pairs the pair itself and those of its auxiliaries
   */
  public record Identical(Set<Both<Integer>> pairs) implements Cover {}

  /** This direction is not required, and was not looked at. */
  public record Unasked() implements Cover {}

  /**
   * The partner derives each of the forms.
   *
   * @param unfoldings steps that replace nonterminals in the side's definition by their own
   * @param depth how deeply the partner nests definitions; at 0, its own includes the forms
   */
  public record Covered(List<Rewrite.Inline> unfoldings, int depth) implements Cover {}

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
