package dev.gramlens.service;

import dev.gramlens.ambiguity.AmbiguityFindings;
import dev.gramlens.checks.Checks;
import dev.gramlens.checks.CoveredAlternatives;
import dev.gramlens.checks.TokenChecks;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.workspace.Model;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A source of findings, under a name that completes "checking ...".
 *
 * @param gravest for each code that it reports, the gravest severity before settings apply
 * @param alsoReads the other grammars that its findings depend on
 */
record Analysis(
    String name,
    Map<Code, Severity> gravest,
    List<Model> alsoReads,
    BiFunction<Model, Budget, List<Finding>> run) {
  /** Cheap enough for every edit. */
  static final List<Analysis> TIER_1 =
      List.of(
          new Analysis(
              "the rules",
              Map.of(
                  Code.ANTLR_RESTRICTION,
                  Severity.ERROR,
                  Code.EMPTY_LOOP,
                  Severity.ERROR,
                  Code.LEFT_RECURSION,
                  Severity.ERROR,
                  Code.CYCLIC_RULE,
                  Severity.ERROR,
                  Code.UNPRODUCTIVE_RULE,
                  Severity.ERROR,
                  Code.UNREACHABLE_RULE,
                  Severity.WARNING,
                  Code.MISSING_EOF,
                  Severity.WARNING,
                  Code.UNUSED_TOKEN,
                  Severity.HINT),
              (model, budget) -> Checks.findings(model.grammar(), budget)),
          new Analysis(
              "the lookahead", Map.of(Code.LL_CONFLICT, Severity.WARNING), ConflictTiers::quick));

  /** Run once the typing pauses, the cheapest first. */
  static final List<Analysis> TIER_2 =
      List.of(
          new Analysis(
              "the tokens",
              Map.of(
                  Code.SHADOWED_TOKEN, Severity.WARNING, Code.DEAD_ALTERNATIVE, Severity.WARNING),
              (model, budget) -> TokenChecks.findings(model.grammar(), budget)),
          new Analysis(
              "longer lookahead",
              Map.of(Code.LL_CONFLICT, Severity.WARNING),
              ConflictTiers::explained),
          new Analysis(
              "ambiguity",
              Map.of(
                  Code.AMBIGUITY,
                  Severity.WARNING,
                  Code.DEAD_ALTERNATIVE,
                  Severity.WARNING,
                  Code.POTENTIAL_AMBIGUITY,
                  Severity.INFORMATION),
              Analysis::ambiguity));

  Analysis(String name, Map<Code, Severity> gravest, BiFunction<Model, Budget, List<Finding>> run) {
    this(name, gravest, List.of(), run);
  }

  List<Model> inputs(Model model) {
    return Stream.concat(Stream.of(model), alsoReads.stream()).toList();
  }

  /** A covered alternative is an ambiguity too, but is reported only once. */
  private static List<Finding> ambiguity(Model model, Budget budget) {
    List<Finding> covered = CoveredAlternatives.findings(model.grammar(), budget);
    Set<Location> dead = covered.stream().map(Finding::location).collect(Collectors.toSet());
    return Stream.concat(
            covered.stream(), AmbiguityFindings.of(model.grammar(), dead, budget).stream())
        .toList();
  }
}
