package dev.gramlens.service;

import dev.gramlens.comparison.predictive.LostSentences;
import dev.gramlens.comparison.predictive.Obstacles;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Tool;
import dev.gramlens.lookahead.ExplainedConflicts;
import dev.gramlens.lookahead.LlConflicts;
import dev.gramlens.workspace.Model;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The two sources of {@code ll-conflict}. For k = 1, tier 1 alone says which conflicts there are,
 * and tier 2 only adds details, so a finding neither blinks nor outlives its cause. For a larger k,
 * a conflict on one token means nothing, and all findings come from tier 2.
 */
final class ConflictTiers {
  private ConflictTiers() {}

  static List<Finding> quick(Model model, Budget budget) {
    return model.settings().lookahead() == 1
        ? LlConflicts.findings(model.grammar(), budget)
        : List.of();
  }

  static List<Finding> explained(Model model, Budget budget) {
    Grammar grammar = model.grammar();
    int k = model.settings().lookahead();
    boolean isParser =
        grammar.tool() == Tool.PREDICTIVE
            && model.isSound()
            && !grammar.rules().isEmpty()
            && Obstacles.first(grammar, k).isEmpty();
    return isParser
        ? ExplainedConflicts.findings(
            grammar, k, new LostSentences(grammar, budget)::describe, budget)
        : ExplainedConflicts.findings(grammar, k, budget);
  }

  /** The findings of both tiers, with each conflict once. */
  static List<Finding> merged(List<Finding> findings, Model model) {
    if (model.settings().lookahead() > 1) {
      return findings;
    }
    Map<List<Object>, Finding> explained = new HashMap<>();
    findings.stream()
        .filter(ConflictTiers::isExplained)
        .forEach(finding -> explained.put(identity(finding), finding));
    return findings.stream()
        .filter(finding -> !isExplained(finding))
        .map(finding -> explained.getOrDefault(identity(finding), finding))
        .distinct()
        .toList();
  }

  private static boolean isExplained(Finding finding) {
    return finding.code() == Code.LL_CONFLICT && !finding.details().isEmpty();
  }

  private static List<Object> identity(Finding finding) {
    return List.of(finding.location().source().uri(), finding.location().span(), finding.message());
  }
}
