package dev.gramlens.service;

import dev.gramlens.ambiguity.AmbiguityFindings;
import dev.gramlens.checks.Checks;
import dev.gramlens.checks.CoveredAlternatives;
import dev.gramlens.checks.TokenChecks;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.workspace.Model;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A source of findings, under a name that completes "checking ...".
 *
 * @param alsoReads the other grammars that its findings depend on
 */
record Analysis(String name, List<Model> alsoReads, BiFunction<Model, Budget, List<Finding>> run) {
  /** Cheap enough for every edit. */
  static final List<Analysis> TIER_1 =
      List.of(
          new Analysis("the rules", (model, budget) -> Checks.findings(model.grammar(), budget)),
          new Analysis("the lookahead", ConflictTiers::quick));

  /** Run once the typing pauses, the cheapest first. */
  static final List<Analysis> TIER_2 =
      List.of(
          new Analysis(
              "the tokens", (model, budget) -> TokenChecks.findings(model.grammar(), budget)),
          new Analysis("longer lookahead", ConflictTiers::explained),
          new Analysis("ambiguity", Analysis::ambiguity));

  Analysis(String name, BiFunction<Model, Budget, List<Finding>> run) {
    this(name, List.of(), run);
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
