package dev.gramlens.service;

import dev.gramlens.comparison.Comparison;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Opening;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code grammar/compare}: whether two grammars have the same sentences. */
public final class CompareRequest
    implements Request<CompareRequest.Parameters, CompareRequest.Result> {
  /** The rest of the time is for writing the answer. */
  private static final double SEARCH_SHARE = 0.97;

  /**
   * The two grammars, and what is asked of them.
   *
   * @param require {@code equal} (the default), {@code subset} or {@code superset}
   */
  public record Parameters(
      GrammarRef grammar,
      GrammarRef reference,
      @Nullable String mode,
      @Nullable String require,
      @Nullable Map<String, String> tokenMap,
      boolean tokensOnly,
      @Nullable Long timeoutMs,
      @Nullable Long seed)
      implements Params {}

  /**
   * The verdict and its evidence.
   *
   * @param method what reached the verdict; null for {@code unknown}
   * @param proof null for {@code different} and {@code unknown}
   * @param checkedUpToLength no counterexample has this many tokens or fewer; null if that is not
   *     known of any length
   */
  public record Result(
      String verdict,
      @Nullable String method,
      @Nullable CounterexampleJson counterexample,
      @Nullable ProofJson proof,
      @Nullable Integer checkedUpToLength,
      List<String> assumptions) {}

  /** A result, with what it was made from. */
  record Outcome(Both<Grammar> grammars, Comparison comparison, Result result) {}

  @Override
  public String method() {
    return "grammar/compare";
  }

  @Override
  public Class<Parameters> params() {
    return Parameters.class;
  }

  @Override
  public Result run(Snapshot snapshot, Parameters params, Budget budget) {
    return compare(snapshot, params, budget).result();
  }

  static Outcome compare(Snapshot snapshot, Parameters params, Budget budget) {
    return compare(snapshot, params, Opening.NONE, budget);
  }

  static Outcome compare(Snapshot snapshot, Parameters params, Opening opening, Budget budget) {
    refuseUnsupported(params);
    Requirement requirement = requirement(params.require());
    Both<Model> models = new Both<>(params.grammar(), params.reference()).map(snapshot::model);
    Both<Grammar> grammars = models.map(CompareRequest::sound);
    Comparison comparison =
        Comparison.of(
            grammars,
            requirement,
            new TokenOptions(tokenMap(params, models), params.tokensOnly()),
            opening,
            params.seedOrDefault(),
            budget.withShareOfTime(SEARCH_SHARE));
    return new Outcome(grammars, comparison, result(comparison, requirement, models));
  }

  private static Result result(Comparison comparison, Requirement requirement, Both<Model> models) {
    Both<Grammar> grammars = models.map(Model::grammar);
    List<String> assumptions =
        Stream.of(
                Doubts.of(models.grammar()),
                Doubts.of(models.reference()),
                comparison.assumptions())
            .flatMap(List::stream)
            .toList();
    Integer checked = comparison.checkedUpToLength() < 0 ? null : comparison.checkedUpToLength();
    if (comparison.verdict() instanceof Verdict.Different different) {
      return new Result(
          "different",
          different.method(),
          CounterexampleJson.of(different.counterexample(), comparison, grammars),
          null,
          checked,
          assumptions);
    }
    if (comparison.verdict() instanceof Verdict.Proved proved) {
      return new Result(
          requirement == Requirement.EQUAL ? "equivalent" : "included",
          proved.method(),
          null,
          ProofJson.of(proved),
          checked,
          assumptions);
    }
    return new Result("unknown", null, null, null, checked, assumptions);
  }

  /** Settings serve many pairs of grammars, so their entries count only where both tokens exist. */
  private static Map<String, String> tokenMap(Parameters params, Both<Model> models) {
    Both<Vocabulary> vocabularies = models.map(model -> model.grammar().vocabulary());
    Map<String, String> map = new HashMap<>(models.grammar().settings().tokenMap());
    map.entrySet()
        .removeIf(
            entry ->
                vocabularies.grammar().spelled(entry.getKey()).isEmpty()
                    || vocabularies.reference().spelled(entry.getValue()).isEmpty());
    map.putAll(Objects.requireNonNullElse(params.tokenMap(), Map.of()));
    return map;
  }

  static Grammar sound(Model model) {
    model.requireSound();
    // This refuses a file that has no parser rules.
    model.start();
    return model.grammar();
  }

  /** To ignore one of these would be to answer another question than the one asked. */
  private static void refuseUnsupported(Parameters params) {
    if (params.mode() != null && !params.mode().equals("language")) {
      throw new InputException(
          "the mode " + Words.quoted(params.mode()) + " is not supported; use 'language'");
    }
    if (params.tokenMap() != null
        && params.tokenMap().values().stream().anyMatch(Objects::isNull)) {
      throw new InputException("each entry of 'tokenMap' must name a token of the reference");
    }
  }

  private static Requirement requirement(@Nullable String id) {
    return id == null
        ? Requirement.EQUAL
        : Stream.of(Requirement.values())
            .filter(known -> known.id().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "'require' takes equal, subset or superset, not " + Words.quoted(id)));
  }
}
