package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.workspace.Directives;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Settings;
import dev.gramlens.workspace.Snapshot;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gathers the findings of one file. Both tiers throw an {@link InputException} if it cannot be
 * read, and {@link Budget.Exhausted} if they are cancelled, but not if time runs out.
 */
public final class Diagnoser {
  /** Findings that one more user of a shared file can prove wrong. */
  private static final Set<Code> UNUSED = EnumSet.of(Code.UNUSED_TOKEN, Code.UNREACHABLE_RULE);

  private final Snapshot snapshot;
  private final Budget budget;
  private final GrammarFile file;
  private final List<Model> contexts;
  private final Model model;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Analysis> unfinished = new ArrayList<>();

  private Diagnoser(Snapshot snapshot, GrammarRef ref, Budget budget) {
    this.snapshot = snapshot;
    this.budget = budget;
    this.contexts = snapshot.contexts(ref);
    this.model = contexts.get(0);
    this.file = model.file(snapshot.file(ref).source().uri()).orElseThrow();
  }

  /**
   * Reads a file, its parts and its reference within the budget. The tiers themselves wait for that
   * however long it takes.
   */
  public static boolean isReadInTime(Snapshot snapshot, GrammarRef ref, Budget budget) {
    return budget.prepare(() -> new Diagnoser(snapshot, ref, budget).tier2()).isPresent();
  }

  /** Tier 1, and what tier 2 has last found on the rules that are untouched since. */
  public static Diagnosis quick(Snapshot snapshot, GrammarRef ref, Budget budget) {
    Diagnoser diagnoser = new Diagnoser(snapshot, ref, budget);
    diagnoser.runTier1();
    diagnoser
        .tier2()
        .forEach(
            analysis ->
                diagnoser.findings.addAll(
                    snapshot
                        .results()
                        .carriedOver(analysis.inputs(diagnoser.model), analysis.name())));
    return diagnoser.diagnosis();
  }

  /** Both tiers. */
  public static Diagnosis full(Snapshot snapshot, GrammarRef ref, Budget budget) {
    Diagnoser diagnoser = new Diagnoser(snapshot, ref, budget);
    diagnoser.runTier1();
    diagnoser.runTier2();
    return diagnoser.diagnosis();
  }

  private void runTier1() {
    findings.addAll(tier1(model));
    for (Model other : contexts.subList(1, contexts.size())) {
      Set<List<Object>> alsoThere =
          tier1(other).stream().map(Diagnoser::identity).collect(Collectors.toSet());
      findings.removeIf(
          finding -> UNUSED.contains(finding.code()) && !alsoThere.contains(identity(finding)));
    }
  }

  private List<Finding> tier1(Model context) {
    List<Finding> found = new ArrayList<>(context.findings());
    Analysis.TIER_1.forEach(analysis -> found.addAll(run(analysis, context, 1)));
    return found;
  }

  private List<Analysis> tier2() {
    return Stream.concat(Analysis.TIER_2.stream(), ReferenceCheck.of(snapshot, model).stream())
        .toList();
  }

  private void runTier2() {
    List<Analysis> analyses = tier2();
    int left = analyses.size();
    for (Analysis analysis : analyses) {
      budget.report("checking " + analysis.name());
      findings.addAll(run(analysis, model, 1.0 / left--));
    }
  }

  private List<Finding> run(Analysis analysis, Model context, double shareOfTime) {
    Optional<List<Finding>> known =
        snapshot.results().reusable(analysis.inputs(context), analysis.name());
    if (known.isPresent()) {
      return known.get();
    }
    Budget share = budget.withShareOfTime(shareOfTime);
    Optional<List<Finding>> found =
        share.isSpent()
            ? Optional.empty()
            : share.run(part -> Optional.of(analysis.run().apply(context, part)));
    if (budget.isCancelled()) {
      throw new Budget.Exhausted("cancelled");
    }
    boolean complete = found.isPresent() && !share.isSpent();
    if (!complete) {
      unfinished.add(analysis);
    }
    snapshot
        .results()
        .store(analysis.inputs(context), analysis.name(), found.orElse(List.of()), complete);
    return found.orElse(List.of());
  }

  private Diagnosis diagnosis() {
    Settings settings = snapshot.settings(file.source().uri());
    return new Diagnosis(
        Presentation.of(ConflictTiers.merged(findings, model), file, model, settings),
        unfinished.stream().map(Analysis::name).distinct().toList(),
        unfinished.stream()
            .flatMap(analysis -> atStake(analysis, settings))
            .collect(Collectors.toSet()));
  }

  /** The severities that the findings of an analysis can have in this file. */
  private Stream<Severity> atStake(Analysis analysis, Settings settings) {
    Directives directives = Directives.of(file);
    return analysis.gravest().entrySet().stream()
        .filter(usual -> !directives.ignoresEverywhere(usual.getKey()))
        .flatMap(
            usual ->
                settings
                    .severities()
                    .getOrDefault(usual.getKey(), Optional.of(usual.getValue()))
                    .stream());
  }

  private static List<Object> identity(Finding finding) {
    return List.of(finding.code(), finding.location().source().uri(), finding.location().span());
  }
}
