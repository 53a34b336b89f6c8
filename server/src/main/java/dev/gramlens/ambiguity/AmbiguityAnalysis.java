package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.noncanonical.Suspects;
import dev.gramlens.ambiguity.search.Witness;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import java.util.List;
import java.util.Optional;

/**
 * Whether a sentence of a grammar's start rule has two parse trees.
 *
 * @param method the proof or the search that gave the verdict; empty if it is unknown
 * @param witnesses one for each cause, the shortest first; those through a predicate come last, and
 *     can come with an unknown verdict
 * @param suspects what the noncanonical test could not clear and what it found harmless, if it ran
 *     to its end
 * @param checkedUpToLength no sentence of one to this many tokens has two trees
 */
public record AmbiguityAnalysis(
    Verdict verdict,
    String method,
    List<Witness> witnesses,
    Optional<Suspects> suspects,
    int checkedUpToLength) {
  /** The answer: a re-parsed witness, a proof, or neither. */
  public enum Verdict {
    AMBIGUOUS,
    UNAMBIGUOUS,
    UNKNOWN
  }

  /**
   * Looks for a proof and for at most {@code limit} witnesses. It stops soon after new causes cease
   * to turn up; without a cause or a proof it uses the whole budget, and then answers unknown.
   */
  public static AmbiguityAnalysis of(Grammar grammar, int limit, long seed, Budget budget) {
    return budget
        .run(
            rest ->
                grammar.entries().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Portfolio(grammar, limit, seed)))
        .map(portfolio -> portfolio.run(budget))
        .orElseGet(
            () -> new AmbiguityAnalysis(Verdict.UNKNOWN, "", List.of(), Optional.empty(), 0));
  }
}
