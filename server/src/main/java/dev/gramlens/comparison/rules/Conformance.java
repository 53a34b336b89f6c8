package dev.gramlens.comparison.rules;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.proofs.RuleProof;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Two grammars compared pair by pair under one core.
 *
 * <p>If no cover of a side is open, the other side has all its sentences. That is a {@link
 * RuleProof} for the checker to replay, not yet a verdict.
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
   * @param asked the sides whose forms the other side should have
   * @param unfolding whether to try harder where two definitions differ as regular languages
   */
  public static Conformance of(
      Both<Cfg> languages, Core core, List<Side> asked, boolean unfolding, Budget budget) {
    Both<Definitions> sides =
        Both.of(
            side -> new Definitions(languages.get(side), symbol -> core.contains(side, symbol)));
    List<Obligation> obligations = new ArrayList<>();
    for (Both<Integer> pair : core.pairs()) {
      Optional<Obligation.Cover> identical = SameText.cover(pair, languages, core, budget);
      obligations.add(
          new Obligation(
              pair,
              Both.of(
                  side ->
                      asked.contains(side)
                          ? identical.orElseGet(
                              () -> new Covering(pair, side, core, sides).find(unfolding, budget))
                          : new Obligation.Unasked())));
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

  /** The proof for those of the sides that have a cover in every pair, if there is such a side. */
  public Optional<Proof> proof(List<Side> sides) {
    Map<Side, List<RuleProof.Claim>> claims = new EnumMap<>(Side.class);
    sides.forEach(side -> claims(side).ifPresent(all -> claims.put(side, all)));
    return claims.isEmpty()
        ? Optional.empty()
        : Optional.of(new RuleProof(definitions.map(Definitions::rewrites), claims));
  }

  private Optional<List<RuleProof.Claim>> claims(Side side) {
    Map<Both<Integer>, RuleProof.Claim> claims = new LinkedHashMap<>();
    for (Obligation obligation : obligations) {
      Obligation.Cover cover = obligation.covers().get(side);
      if (cover instanceof Obligation.Identical identical) {
        identical.pairs().forEach(pair -> claims.put(pair, new RuleProof.SameProductions(pair)));
      } else if (cover instanceof Obligation.Covered covered) {
        claims.put(
            obligation.pair(),
            new RuleProof.Derived(obligation.pair(), covered.unfoldings(), covered.depth()));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(List.copyOf(claims.values()));
  }
}
