package dev.gramlens.service;

import dev.gramlens.comparison.Comparison;
import dev.gramlens.comparison.causes.Survey;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Opening;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * {@code grammar/counterexamples}: a sentence for each distinct cause of difference between two
 * grammars.
 */
public final class CounterexamplesRequest
    implements Request<CounterexamplesRequest.Parameters, CounterexamplesRequest.Result> {
  private static final int DEFAULT_LIMIT = 100;
  private static final int MOST_LIMIT = 10_000;

  /** The rest of the time is for spelling the sentences. */
  private static final double SEARCH_SHARE = 0.9;

  /** Those of {@link CompareRequest}, and the most counterexamples to give. */
  public record Parameters(
      GrammarRef grammar,
      GrammarRef reference,
      @Nullable String mode,
      @Nullable String require,
      @Nullable Map<String, String> tokenMap,
      boolean tokensOnly,
      @Nullable Integer limit,
      @Nullable Long timeoutMs,
      @Nullable Long seed)
      implements Params {

    public static Parameters of(CompareRequest.Parameters one, @Nullable Integer limit) {
      return new Parameters(
          one.grammar(),
          one.reference(),
          one.mode(),
          one.require(),
          one.tokenMap(),
          one.tokensOnly(),
          limit,
          one.timeoutMs(),
          one.seed());
    }

    CompareRequest.Parameters withoutLimit() {
      return new CompareRequest.Parameters(
          grammar, reference, mode, require, tokenMap, tokensOnly, timeoutMs, seed);
    }
  }

  /**
   * The verdict, as {@link CompareRequest} gives it, with the list.
   *
   * @param unfinished whether the limit or the time cut the list short
   */
  public record Result(
      String verdict,
      @Nullable String method,
      List<CounterexampleJson> counterexamples,
      boolean unfinished,
      @Nullable ProofJson proof,
      @Nullable Integer checkedUpToLength,
      List<String> assumptions) {

    /** The result with only the first counterexample. */
    public CompareRequest.Result first() {
      return new CompareRequest.Result(
          verdict,
          method,
          counterexamples.isEmpty() ? null : counterexamples.get(0),
          null,
          proof,
          checkedUpToLength,
          assumptions);
    }
  }

  @Override
  public String method() {
    return "grammar/counterexamples";
  }

  @Override
  public Class<Parameters> params() {
    return Parameters.class;
  }

  @Override
  public Result run(Snapshot snapshot, Parameters params, Budget budget) {
    CompareMode.requireLanguage(params.mode(), "listing each cause of difference");
    int limit = Params.limit(params.limit(), DEFAULT_LIMIT, MOST_LIMIT);
    Budget writing = budget.withGrace();
    Budget search = budget.withShareOfTime(SEARCH_SHARE);
    Optional<Both<Model>> models = CompareRequest.prepare(snapshot, params.withoutLimit(), search);
    if (models.isEmpty()) {
      return new Result("unknown", null, List.of(), true, null, null, List.of(Preparation.UNREAD));
    }
    Both<Grammar> grammars = models.get().map(Model::grammar);
    CompareRequest.Outcome outcome =
        CompareRequest.compare(models.get(), params.withoutLimit(), Opening.NONE, search, search);
    Comparison comparison = outcome.comparison();
    Survey.Result survey = Survey.of(grammars, comparison, limit, params.seedOrDefault(), search);
    CompareRequest.Result one = outcome.result();
    return new Result(
        one.verdict(),
        one.method(),
        survey.explanations().stream()
            .map(each -> CounterexampleJson.of(each, comparison, grammars, writing))
            .toList(),
        !survey.finished(),
        one.proof(),
        one.checkedUpToLength(),
        one.assumptions());
  }
}
