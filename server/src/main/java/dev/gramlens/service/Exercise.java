package dev.gramlens.service;

import dev.gramlens.checks.NormalForm;
import dev.gramlens.core.Limits;
import dev.gramlens.workspace.GrammarRef;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of every answer.
 *
 * @param reference its start rule, if given, is also that of each answer that has such a rule
 * @param notation the id of the notation for answers of unknown extension; by default the
 *     reference's
 * @param mode as for {@link CompareRequest}, like {@code require} and {@code tokensOnly}
 * @param lookahead the k for which an answer must be LL(k)
 * @param timeoutMs for each answer
 */
public record Exercise(
    GrammarRef reference,
    @Nullable String notation,
    @Nullable String mode,
    @Nullable String require,
    boolean tokensOnly,
    @Nullable Integer lookahead,
    boolean unambiguous,
    @Nullable NormalForm form,
    long timeoutMs,
    long seed) {
  public Exercise {
    if (lookahead != null) {
      Limits.within("--ll", lookahead, 1, Limits.LOOKAHEAD);
    }
  }

  /** Asks only for the same language. */
  public static Exercise of(GrammarRef reference) {
    return new Exercise(
        reference, null, null, null, false, null, false, null, Params.DEFAULT_TIMEOUT_MS, 0);
  }

  CompareRequest.Parameters comparison(GrammarRef answer) {
    return new CompareRequest.Parameters(
        answer, reference, mode, require, null, tokensOnly, timeoutMs, seed);
  }
}
