package dev.gramlens.service;

import dev.gramlens.comparison.Comparer;
import dev.gramlens.comparison.Comparison;
import dev.gramlens.comparison.causes.Explanation;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Opening;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.predictive.ParserComparison;
import dev.gramlens.comparison.trees.TreeComparison;
import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
   * @param mode the id of a {@link CompareMode}; {@code language} by default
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
      implements Params {
    /** The same question about one rule of both sides. */
    public Parameters startingAt(String rule) {
      return new Parameters(
          grammar.withStart(rule),
          reference.withStart(rule),
          mode,
          require,
          tokenMap,
          tokensOnly,
          timeoutMs,
          seed);
    }
  }

  /**
   * The verdict and its evidence.
   *
   * @param method what reached the verdict; null for {@code unknown}
   * @param prefix in the mode {@code parser}, tokens on which just one parser fails, if some were
   *     found
   * @param proof null for {@code different} and {@code unknown}
   * @param checkedUpToLength no counterexample has this many tokens or fewer; null if that is not
   *     known of any length
   */
  public record Result(
      String verdict,
      @Nullable String method,
      @Nullable CounterexampleJson counterexample,
      @Nullable PrefixJson prefix,
      @Nullable ProofJson proof,
      @Nullable Integer checkedUpToLength,
      List<String> assumptions) {
    static final Result UNREAD =
        new Result("unknown", null, null, null, null, null, List.of(Preparation.UNREAD));
  }

  /** A result, with what it was made from. */
  record Outcome(Comparison comparison, Result result) {}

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
    Budget writing = budget.withGrace();
    return prepare(snapshot, params, budget)
        .map(models -> compare(models, params, Opening.NONE, budget, writing).result())
        .orElse(Result.UNREAD);
  }

  /** Refuses bad parameters and grammars; gives nothing if time runs out before both are read. */
  static Optional<Both<Model>> prepare(Snapshot snapshot, Parameters params, Budget budget) {
    refuseUnsupported(params);
    CompareMode mode = CompareMode.of(params.mode());
    // This refuses a requirement that is not known.
    requirement(params.require());
    return budget.prepare(
        () -> {
          Both<Model> models =
              new Both<>(params.grammar(), params.reference())
                  .map(snapshot::standalone)
                  .map(Preparation::withLanguage);
          Stream.of(Side.values()).map(models::get).forEach(mode::requireFit);
          return models;
        });
  }

  /** {@code writing} is for the evidence, once {@code budget} has given a verdict. */
  static Outcome compare(
      Both<Model> models, Parameters params, Opening opening, Budget budget, Budget writing) {
    CompareMode mode = CompareMode.of(params.mode());
    Requirement requirement = requirement(params.require());
    Both<Grammar> grammars = models.map(Model::grammar);
    TokenOptions tokens = new TokenOptions(tokenMap(params, models), params.tokensOnly());
    long seed = params.seedOrDefault();
    Budget search = budget.withShareOfTime(SEARCH_SHARE);
    return switch (mode) {
      case LANGUAGE -> {
        Comparison comparison =
            new Comparer(grammars, requirement, tokens, seed).compare(opening, search);
        yield new Outcome(
            comparison, result(comparison, Optional.empty(), null, requirement, models, writing));
      }
      case AST -> {
        if (requirement != Requirement.EQUAL) {
          throw new InputException("in the mode 'ast', 'require' takes only equal");
        }
        yield outcome(TreeComparison.of(grammars, tokens, seed, search), models, writing);
      }
      case PARSER -> {
        ParserComparison parsers = ParserComparison.of(grammars, requirement, tokens, seed, search);
        PrefixJson prefix = parsers.prefix().map(PrefixJson::of).orElse(null);
        yield new Outcome(
            parsers.sentences(),
            result(
                parsers.sentences(), parsers.explanation(), prefix, requirement, models, writing));
      }
    };
  }

  /**
   * Without an {@code explanation}, a counterexample is traced to the rules as they are written.
   */
  private static Result result(
      Comparison comparison,
      Optional<Explanation> explanation,
      @Nullable PrefixJson prefix,
      Requirement requirement,
      Both<Model> models,
      Budget writing) {
    Both<Grammar> grammars = models.map(Model::grammar);
    List<String> assumptions =
        Stream.of(
                Doubts.of(models.grammar()),
                Doubts.of(models.reference()),
                EntryNotes.of(models),
                comparison.assumptions())
            .flatMap(List::stream)
            .distinct()
            .toList();
    Integer checked = comparison.checkedUpToLength() < 0 ? null : comparison.checkedUpToLength();
    if (comparison.verdict() instanceof Verdict.Different different) {
      return new Result(
          "different",
          different.method(),
          explanation
              .map(known -> CounterexampleJson.of(known, comparison, grammars, writing))
              .orElseGet(
                  () ->
                      CounterexampleJson.of(
                          different.counterexample(), comparison, grammars, writing)),
          prefix,
          null,
          checked,
          assumptions);
    }
    if (comparison.verdict() instanceof Verdict.Proved proved) {
      return new Result(
          requirement == Requirement.EQUAL ? "equivalent" : "included",
          proved.method(),
          null,
          null,
          ProofJson.of(proved),
          checked,
          assumptions);
    }
    return new Result("unknown", null, null, prefix, null, checked, assumptions);
  }

  private static Outcome outcome(TreeComparison trees, Both<Model> models, Budget writing) {
    Both<Grammar> grammars = models.map(Model::grammar);
    Verdict verdict = trees.proof().isPresent() ? trees.proof().get() : new Verdict.Unknown();
    Comparison comparison =
        new Comparison(verdict, trees.alphabet(), trees.checkedUpToLength(), trees.assumptions());
    Result plain = result(comparison, Optional.empty(), null, Requirement.EQUAL, models, writing);
    return new Outcome(
        comparison,
        trees
            .witness()
            .map(
                witness ->
                    new Result(
                        "different",
                        witness.method(),
                        TreeWitnessJson.of(witness, trees, grammars, writing),
                        null,
                        null,
                        plain.checkedUpToLength(),
                        plain.assumptions()))
            .orElse(plain));
  }

  private static Map<String, String> tokenMap(Parameters params, Both<Model> models) {
    Map<String, String> map = new HashMap<>(Configured.tokenMap(models));
    map.putAll(Objects.requireNonNullElse(params.tokenMap(), Map.of()));
    return map;
  }

  /** To ignore such an entry would be to answer another question than the one asked. */
  private static void refuseUnsupported(Parameters params) {

    if (params.tokenMap() != null
        && params.tokenMap().values().stream().anyMatch(Objects::isNull)) {
      throw new InputException("each entry of 'tokenMap' must name a token of the reference");
    }
  }

  private static Requirement requirement(@Nullable String id) {
    return id == null
        ? Requirement.EQUAL
        : Requirement.withId(id)
            .orElseThrow(
                () ->
                    new InputException(
                        "'require' takes equal, subset or superset, not " + Words.quoted(id)));
  }
}
