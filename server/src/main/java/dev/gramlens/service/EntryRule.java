package dev.gramlens.service;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A rule that parsing can start from, in one of two grammars or in both.
 *
 * @param onlyIn the side that alone has a rule of this name, if the other has none
 */
public record EntryRule(String name, Optional<Side> onlyIn) {
  /**
   * The entry rules of both sides, paired by name; nothing if the budget runs out first. Where each
   * side has just one, those two are partners whatever their names, and the list is empty.
   */
  public static Optional<List<EntryRule>> of(
      Snapshot snapshot, CompareRequest.Parameters params, Budget budget) {
    return CompareRequest.prepare(snapshot, params, budget)
        .map(models -> of(models.map(Model::grammar)));
  }

  private static List<EntryRule> of(Both<Grammar> grammars) {
    Both<List<String>> entries = grammars.map(Grammar::entries);
    if (entries.grammar().size() == 1 && entries.reference().size() == 1) {
      return List.of();
    }
    return Stream.concat(entries.grammar().stream(), entries.reference().stream())
        .distinct()
        .map(
            name ->
                new EntryRule(
                    name,
                    Stream.of(Side.values())
                        .filter(side -> grammars.get(side.other()).rule(name).isEmpty())
                        .findFirst()))
        .toList();
  }

  /** Whether one side can parse from here and the other cannot, which the requirement forbids. */
  public boolean violates(Requirement required) {
    return onlyIn.filter(required::forbidsExtraIn).isPresent();
  }
}
