package dev.gramlens.service;

import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import java.util.List;

/**
 * The replayed proofs behind a verdict: that the lexers agree, if they count; then one for both
 * directions, or one for each.
 */
public record ProofJson(List<Part> parts) {
  private static final int MOST_STEPS = 1000;

  /**
   * One proof.
   *
   * @param included the sides whose sentences the other side is shown to have; none for the lexers
   * @param omittedSteps how many more steps were checked than are listed
   */
  public record Part(
      String method, List<String> included, List<Proof.Step> steps, int omittedSteps) {}

  static ProofJson of(Verdict.Proved proved) {
    return new ProofJson(
        proved.proofs().stream()
            .map(proof -> part(proof, proof.steps(proved.languages())))
            .toList());
  }

  private static Part part(Proof proof, List<Proof.Step> steps) {
    return new Part(
        proof.method(),
        proof.included().stream().sorted().map(Side::id).toList(),
        steps.stream().limit(MOST_STEPS).toList(),
        Math.max(0, steps.size() - MOST_STEPS));
  }
}
