package dev.gramlens.comparison.rules;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.List;

/**
 * Two grammars compared pair by pair under one core.
 *
 * <p>If no cover of a side is open, each core nonterminal of that side has only words that its
 * partners have. By induction on the height of a tree: the word comes from a form of the cover
 * whose nonterminals have lower trees; their partners derive the same pieces; and the partner
 * derives the form. This is a claim for a checker to replay, not a verdict.
 *
 * @param definitions the automata of each side, over the symbols of its trimmed grammar
 * @param uneliminated the auxiliaries that remain in the definitions of pairs that disagree
 */
public record Conformance(
    Core core,
    Both<Definitions> definitions,
    List<Obligation> obligations,
    Both<Ints> uneliminated) {
  /**
   * Compares each pair of a core.
   *
   * @param languages trimmed grammars over the same letters
   * @param unfolding whether to try harder where two definitions differ as regular languages
   */
  public static Conformance of(Both<Cfg> languages, Core core, boolean unfolding, Budget budget) {
    Both<Definitions> sides =
        Both.of(
            side -> new Definitions(languages.get(side), symbol -> core.contains(side, symbol)));
    List<Obligation> obligations = new ArrayList<>();
    for (Both<Integer> pair : core.pairs()) {
      boolean identical = SameText.holds(pair, languages, core, budget);
      obligations.add(
          new Obligation(
              pair,
              Both.of(
                  side ->
                      identical
                          ? new Obligation.Identical()
                          : new Covering(pair, side, core, sides).find(unfolding, budget))));
    }
    Both<Ints> uneliminated =
        Both.of(
            side ->
                Ints.of(
                    obligations.stream()
                        .filter(obligation -> !obligation.agrees())
                        .flatMapToInt(
                            obligation ->
                                sides
                                    .get(side)
                                    .uneliminated(obligation.pair().get(side), budget)
                                    .stream())
                        .distinct()
                        .toArray()));
    return new Conformance(core, sides, List.copyOf(obligations), uneliminated);
  }

  public List<Obligation> disagreements() {
    return obligations.stream().filter(obligation -> !obligation.agrees()).toList();
  }

  public boolean allAgree() {
    return disagreements().isEmpty();
  }
}
