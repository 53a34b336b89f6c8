package dev.gramlens.service;

import dev.gramlens.ambiguity.AmbiguityAnalysis;
import dev.gramlens.ambiguity.Exhibits;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code grammar/ambiguity}: whether a sentence of the start rule has two parse trees. */
public final class AmbiguityRequest
    implements Request<AmbiguityRequest.Parameters, AmbiguityRequest.Result> {
  public static final int DEFAULT_LIMIT = 10;
  private static final int MOST_LIMIT = 1000;
  private static final int MOST_NAMED = 5;

  /** The rest of the time is for spelling the sentences. */
  private static final double SEARCH_SHARE = 0.9;

  /** The time kept for writing the longest answer, whose trees can take megabytes. */
  private static final double MOST_WRITING_SHARE = 0.2;

  /** A grammar, and the most ambiguities to give. */
  public record Parameters(
      GrammarRef grammar, @Nullable Integer limit, @Nullable Long timeoutMs, @Nullable Long seed)
      implements Params {}

  /**
   * A rule that was not shown to be harmless, with the choices in it at which two trees may part.
   */
  public record Suspect(String rule, List<LocationJson> locations) {}

  /** An alternative of a suspect rule that no ambiguity needs directly below another one. */
  public record HarmlessPattern(LocationJson parent, int position, LocationJson child) {}

  /**
   * The verdict and its evidence.
   *
   * @param method the proof or the search that gave the verdict; null for {@code unknown}
   * @param start null if time ran out before the grammar was read
   * @param potential sentences with two trees of which one passes a predicate
   * @param limitReached whether the search stopped at the limit, which counts repeats of a cause
   *     too
   * @param harmless the rules that the start rule reaches, other than the suspects
   * @param checkedUpToLength no sentence of one to this many tokens has two trees
   */
  public record Result(
      String verdict,
      @Nullable String method,
      @Nullable String start,
      List<AmbiguityJson> ambiguities,
      List<AmbiguityJson> potential,
      boolean limitReached,
      List<Suspect> suspects,
      List<String> harmless,
      List<HarmlessPattern> harmlessPatterns,
      int checkedUpToLength,
      List<String> assumptions) {
    static final Result UNREAD =
        new Result(
            "unknown",
            null,
            null,
            List.of(),
            List.of(),
            false,
            List.of(),
            List.of(),
            List.of(),
            0,
            List.of(Preparation.UNREAD));
  }

  @Override
  public String method() {
    return "grammar/ambiguity";
  }

  @Override
  public Class<Parameters> params() {
    return Parameters.class;
  }

  @Override
  public Result run(Snapshot snapshot, Parameters params, Budget budget) {
    int limit = Params.limit(params.limit(), DEFAULT_LIMIT, MOST_LIMIT);
    return Preparation.of(snapshot, params.grammar(), budget)
        .map(
            model ->
                analyse(
                    model,
                    limit,
                    params.seedOrDefault(),
                    budget.withShareOfTime(1 - MOST_WRITING_SHARE * limit / MOST_LIMIT)))
        .orElse(Result.UNREAD);
  }

  private static Result analyse(Model model, int limit, long seed, Budget budget) {
    Cfg language = model.language();
    Grammar grammar = model.grammar();
    AmbiguityAnalysis analysis =
        AmbiguityAnalysis.of(grammar, limit, seed, budget.withShareOfTime(SEARCH_SHARE));
    Map<Boolean, List<AmbiguityJson>> byPredicate =
        new Exhibits(grammar, budget)
            .of(analysis.witnesses()).stream()
                .collect(
                    Collectors.groupingBy(
                        exhibit -> exhibit.witness().throughPredicate(),
                        Collectors.mapping(
                            exhibit -> AmbiguityJson.of(exhibit, grammar), Collectors.toList())));
    Set<String> reached = rulesOf(language.productions());
    Set<String> suspect =
        analysis.verdict() == AmbiguityAnalysis.Verdict.UNAMBIGUOUS
            ? Set.of()
            : analysis.suspects().map(found -> rulesOf(found.productions())).orElse(reached);
    Map<String, List<LocationJson>> choices = choices(analysis);
    return new Result(
        analysis.verdict().name().toLowerCase(Locale.ROOT),
        analysis.method().isEmpty() ? null : analysis.method(),
        model.start(),
        byPredicate.getOrDefault(false, List.of()),
        byPredicate.getOrDefault(true, List.of()),
        analysis.witnesses().size() == limit,
        grammar.ruleNames().stream()
            .filter(suspect::contains)
            .map(rule -> new Suspect(rule, choices.getOrDefault(rule, List.of())))
            .toList(),
        grammar.ruleNames().stream()
            .filter(rule -> reached.contains(rule) && !suspect.contains(rule))
            .toList(),
        patterns(analysis),
        analysis.checkedUpToLength(),
        assumptions(model, reached));
  }

  private static List<HarmlessPattern> patterns(AmbiguityAnalysis analysis) {
    return analysis.suspects().stream()
        .flatMap(suspects -> suspects.harmlessPatterns().stream())
        .limit(MOST_LIMIT)
        .map(
            pattern ->
                new HarmlessPattern(
                    LocationJson.of(pattern.parent().production().origin().location()),
                    pattern.parent().index(),
                    LocationJson.of(pattern.child().origin().location())))
        .toList();
  }

  private static Set<String> rulesOf(List<Production> productions) {
    return productions.stream()
        .map(production -> production.origin().rule())
        .collect(Collectors.toSet());
  }

  private static Map<String, List<LocationJson>> choices(AmbiguityAnalysis analysis) {
    return analysis.suspects().stream()
        .flatMap(suspects -> suspects.partings().stream())
        .map(parting -> parting.production().origin())
        .distinct()
        .sorted(Comparator.comparingInt(origin -> origin.expr().span().start()))
        .collect(
            Collectors.groupingBy(
                Origin::rule,
                Collectors.mapping(
                    origin -> LocationJson.of(origin.location()), Collectors.toList())));
  }

  private static List<String> assumptions(Model model, Set<String> reached) {
    Grammar grammar = model.grammar();
    List<String> assumptions = new ArrayList<>(Doubts.of(model));
    if (reached.isEmpty()) {
      assumptions.add(Words.quoted(model.start()) + " has no sentence at all.");
    }
    if (!grammar.precedence().isEmpty()) {
      assumptions.add("Only trees that Bison's precedence declarations leave are counted.");
    }
    List<String> others = grammar.entries().stream().skip(1).map(Words::quoted).toList();
    if (!others.isEmpty()) {
      assumptions.add(
          "Only "
              + Words.quoted(model.start())
              + " was examined; parsing can also start from "
              + Words.list(others, MOST_NAMED, "and")
              + ".");
    }
    return assumptions;
  }
}
