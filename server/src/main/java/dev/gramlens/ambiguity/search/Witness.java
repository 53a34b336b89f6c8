package dev.gramlens.ambiguity.search;

import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Production;
import dev.gramlens.parsing.Derivation;

/**
 * A sentence of the start rule with two derivations, which differ only within one phrase.
 *
 * @param from the index of the first token of the smallest phrase that has both readings
 * @param to the index after its last token
 * @param rule the author's rule that is or holds the phrase
 * @param step the first step at which the derivations differ; there {@code first} takes the
 *     production that is written earlier, and entering a loop comes before leaving it
 * @param parting the choice to blame
 * @param throughPredicate whether a derivation passes a semantic predicate, which makes the
 *     ambiguity only potential
 */
public record Witness(
    Ints sentence,
    int from,
    int to,
    String rule,
    Derivation first,
    Derivation second,
    int step,
    Parting parting,
    boolean throughPredicate) {
  public Ints phrase() {
    return sentence.slice(from, to);
  }

  /** What the first derivation takes where the two part. */
  public Production firstChoice() {
    return first.production(step);
  }

  /** What the second derivation takes where the two part. */
  public Production secondChoice() {
    return second.production(step);
  }
}
