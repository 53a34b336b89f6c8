package dev.gramlens.lookahead;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Grammar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The findings for a given k: those of {@link LlConflicts} that k tokens leave, each with an {@link
 * Explanation}.
 */
public final class ExplainedConflicts {
  private static final long STEPS_FOR_ALL = 100_000_000;
  private static final long LEAST_STEPS = 100_000;
  private final LlK test;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Clash> clashes = new ArrayList<>();
  private final List<Finding> untested = new ArrayList<>();
  private final ConflictWording wording;
  private final Budget budget;
  private final long steps;

  private ExplainedConflicts(Grammar grammar, int conflicts, Budget budget) {
    test = new LlK(grammar.cfg());

    wording = new ConflictWording(grammar, budget);
    this.budget = budget;
    steps = Math.max(LEAST_STEPS, STEPS_FOR_ALL / conflicts);
  }

  /** For k = 1 these are the findings of {@link LlConflicts}, with details added. */
  public static List<Finding> findings(Grammar grammar, int k, Budget budget) {
    return findings(grammar, k, decision -> Optional.empty(), budget);
  }

  /**
   * The same, with one more detail wherever {@code remark} has a line for the nonterminal of the
   * conflict.
   */
  public static List<Finding> findings(
      Grammar grammar, int k, IntFunction<Optional<String>> remark, Budget budget) {
    List<Conflict> conflicts = LlConflicts.of(grammar, budget);
    if (conflicts.isEmpty()) {
      return List.of();
    }
    ExplainedConflicts all = new ExplainedConflicts(grammar, conflicts.size(), budget);
    conflicts.forEach(k == 1 ? all::onOneToken : conflict -> all.onMore(conflict, k));
    // The states of an exception, and the copies of a counted part, share their text.
    Set<List<Object>> seen = new HashSet<>();
    return Stream.concat(all.explained(remark), all.untested.stream())
        .filter(finding -> seen.add(List.of(finding.location(), k == 1 ? finding.message() : "")))
        .toList();
  }

  private void onOneToken(Conflict conflict) {
    findings.add(wording.finding(conflict));
    clashes.add(
        test.shared(
                test.words().of(Ints.EMPTY, budget),
                wording.example(conflict),
                conflict.rival(),
                conflict.production(),
                budget)
            .orElseThrow());
  }

  private void onMore(Conflict conflict, int k) {
    Optional<Optional<Clash>> tested =
        budget.attempt(
            steps, part -> Optional.of(test.clash(conflict.production().head(), k, part)));
    if (tested.isEmpty()) {
      untested.add(
          wording
              .finding(conflict)
              .withSeverity(Severity.HINT)
              .withDetail(
                  "Whether %d tokens decide it is not known: there are too many to try."
                      .formatted(k)));
    } else if (tested.get().isPresent()) {
      findings.add(wording.finding(tested.get().get(), k));
      clashes.add(tested.get().get());
    }
  }

  private Stream<Finding> explained(IntFunction<Optional<String>> remark) {
    List<Explanation> explanations = Resolver.explain(test, clashes, budget);
    return IntStream.range(0, findings.size())
        .mapToObj(
            index -> {
              Finding finding = findings.get(index);
              for (String line : explanations.get(index).lines(test.cfg())) {
                finding = finding.withDetail(line);
              }
              return remark
                  .apply(clashes.get(index).later().head())
                  .map(finding::withDetail)
                  .orElse(finding);
            });
  }
}
