package dev.gramlens.ambiguity;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What an editor shows of ambiguity: a finding for each cause that has a witness, and while there
 * is none, the choices that are still suspect.
 */
public final class AmbiguityFindings {
  /** Repeats of one cause count too, and are folded into one finding. */
  private static final int MOST_WITNESSES = 40;

  private static final int MOST_ENTRIES = 8;

  /** Without a verdict the search would go on for ever. These end it within about two seconds. */
  private static final long MOST_STEPS = 40_000_000;

  private static final long LEAST_STEPS = 4_000_000;
  private static final long STEPS_PER_ITEM = 10_000;

  private final Budget budget;
  private final Map<Location, Finding> byPlace = new LinkedHashMap<>();

  private AmbiguityFindings(Budget budget) {
    this.budget = budget;
  }

  /**
   * The findings for all entry rules, the confirmed ones first and by the length of their
   * sentences; fewer if the budget runs out.
   *
   * @param dead the places of alternatives that have a finding of their own
   */
  public static List<Finding> of(Grammar whole, Set<Location> dead, Budget budget) {
    Grammar grammar = Pruning.without(leftovers(dead, whole.cfg()), whole);
    AmbiguityFindings findings = new AmbiguityFindings(budget);
    long steps = MOST_STEPS;
    for (String entry : grammar.entries().stream().limit(MOST_ENTRIES).toList()) {
      if (!budget.isSpent()) {
        Grammar started =
            entry.equals(grammar.entries().get(0)) ? grammar : grammar.withEntries(List.of(entry));
        Optional<Cfg> language = budget.prepare(() -> started.language(entry));
        if (language.isPresent()) {
          findings.examine(started, language.get(), steps);
        }
      }
      // Further entry rules mostly lead to the same rules again.
      steps = LEAST_STEPS;
    }
    return findings.byPlace.values().stream()
        .sorted(Comparator.comparing(Finding::severity))
        .toList();
  }

  /**
   * The dead alternatives that need no second finding. One that is the only use of a rule is no
   * leftover but a construct that is read as another, and the two trees show as which.
   */
  private static Set<Location> leftovers(Set<Location> dead, Cfg cfg) {
    Set<Location> leftovers = new HashSet<>(dead);
    cfg.nonterminals()
        .filter(cfg::isRule)
        .mapToObj(cfg::usesOf)
        .filter(uses -> uses.size() == 1)
        .forEach(uses -> leftovers.remove(uses.get(0).production().origin().location()));
    return leftovers;
  }

  private void examine(Grammar grammar, Cfg language, long mostSteps) {
    // The search turns to sentences with predicates only late.
    boolean hasPredicate =
        grammar.rules().stream().anyMatch(rule -> rule.has(Expr.Note.Kind.PREDICATE));
    long steps =
        hasPredicate
            ? mostSteps
            : Math.min(mostSteps, LEAST_STEPS + STEPS_PER_ITEM * language.itemCount());
    budget
        .run(
            rest ->
                rest.attempt(
                    steps,
                    part -> Optional.of(AmbiguityAnalysis.of(grammar, MOST_WITNESSES, 0, part))))
        .map(analysis -> findings(grammar, language, analysis))
        .orElse(List.of())
        .forEach(
            finding ->
                byPlace.merge(
                    finding.location(),
                    finding,
                    (known, other) ->
                        other.severity().compareTo(known.severity()) < 0 ? other : known));
  }

  private List<Finding> findings(Grammar grammar, Cfg language, AmbiguityAnalysis analysis) {
    if (!analysis.witnesses().isEmpty()) {
      return new Exhibits(grammar, budget)
          .of(analysis.witnesses()).stream().map(Exhibit::finding).toList();
    }
    return analysis
        .suspects()
        .filter(suspects -> analysis.verdict() == AmbiguityAnalysis.Verdict.UNKNOWN)
        .map(
            suspects -> PotentialAmbiguity.findings(grammar, language, suspects.partings(), budget))
        .orElse(List.of());
  }
}
