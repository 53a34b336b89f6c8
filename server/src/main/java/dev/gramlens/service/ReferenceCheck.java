package dev.gramlens.service;

import static java.util.Objects.requireNonNullElse;

import dev.gramlens.comparison.Comparer;
import dev.gramlens.comparison.Comparison;
import dev.gramlens.comparison.causes.Clue;
import dev.gramlens.comparison.causes.Explanation;
import dev.gramlens.comparison.causes.Survey;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.editing.Lens;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.workspace.Directives;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Holds a grammar against the reference that its settings name, with a finding for each cause of
 * difference.
 */
final class ReferenceCheck {
  private static final int MOST_FINDINGS = 20;
  private static final int LONGEST_WITNESS = 200;

  private final Model model;
  private final Model reference;
  private final Both<Grammar> grammars;
  private final TokenOptions tokens;

  private ReferenceCheck(Model model, Model reference) {
    this.model = model;
    this.reference = reference;
    List<String> start = Configured.sharedStart(model, () -> reference).stream().toList();
    grammars = new Both<>(model.grammar(), reference.grammar().withEntries(start));
    tokens = new TokenOptions(Configured.tokenMap(new Both<>(model, reference)), false);
  }

  /**
   * Nothing without a reference. One setting may cover a folder, so also nothing for a lexer or for
   * the reference itself.
   */
  static Optional<Analysis> of(Snapshot snapshot, Model model) {
    return Lens.reference(model)
        .filter(uri -> !model.grammar().rules().isEmpty())
        .map(uri -> analysis(snapshot, model, uri));
  }

  private static Analysis analysis(Snapshot snapshot, Model model, String uri) {
    try {
      Model reference = snapshot.model(GrammarRef.of(uri));
      reference.requireSound();
      reference.start();
      return new Analysis(
          "the reference",
          Map.of(Code.REFERENCE_MISMATCH, Severity.WARNING, Code.INVALID_SETTING, Severity.WARNING),
          List.of(reference),
          (same, budget) -> new ReferenceCheck(model, reference).findings(budget));
    } catch (InputException unusable) {
      // Results are kept by name, so each reason needs its own.
      return new Analysis(
          "the reference: " + unusable.getMessage(),
          Map.of(Code.INVALID_SETTING, Severity.WARNING),
          (same, budget) -> List.of(notCompared(model, unusable)));
    }
  }

  private List<Finding> findings(Budget budget) {
    if (!model.isSound()) {
      return List.of();
    }
    Budget writing = budget.withGrace();
    try {
      Requirement required = model.settings().require().orElse(Requirement.EQUAL);
      Comparison comparison = new Comparer(grammars, required, tokens, 0).compare(budget);
      return Survey.of(grammars, comparison, MOST_FINDINGS, 0, budget).explanations().stream()
          .flatMap(
              explanation ->
                  findings(
                      explanation,
                      CounterexampleJson.of(explanation, comparison, grammars, writing)))
          .toList();
    } catch (InputException incomparable) {
      return List.of(notCompared(model, incomparable));
    }
  }

  /**
   * A fault in an imported file or a lexer shows there and in the root, which is all that some
   * users check.
   */
  private Stream<Finding> findings(Explanation explanation, CounterexampleJson example) {
    Location fault =
        explanation.clues().stream()
            .filter(clue -> clue.side() == Side.GRAMMAR)
            .map(Clue::location)
            .findFirst()
            .orElse(setting(model));
    return (fault.isIn(model.source().uri()) ? Stream.of(fault) : Stream.of(fault, setting(model)))
        .map(place -> finding(place, explanation, example));
  }

  private Finding finding(Location place, Explanation explanation, CounterexampleJson example) {
    String name = Words.visible(reference.source().fileName());
    Both<String> names = new Both<>("this grammar", "the reference " + name);
    Side side = explanation.example().acceptedBy();
    String tokens = String.join(" ", example.tokens());
    String text = requireNonNullElse(example.text(), tokens);
    List<String> details =
        Stream.concat(
                Stream.of(text, tokens).filter(line -> !line.isEmpty()).distinct(),
                example.refusal().stream().map(clause -> names.get(side.other()) + " " + clause))
            .map(line -> Words.visible(Words.shorten(line, LONGEST_WITNESS)))
            .toList();
    return new Finding(
        Code.REFERENCE_MISMATCH,
        Severity.WARNING,
        place,
        names.get(side)
            + " accepts "
            + (text.isEmpty() ? "the empty sentence" : "a sentence")
            + " that "
            + names.get(side.other())
            + " rejects",
        details,
        explanation.clues().stream()
            .map(clue -> new Finding.Related(clue.location(), clue.message()))
            .toList(),
        List.of());
  }

  private static Finding notCompared(Model model, InputException cause) {
    return new Finding(
        Code.INVALID_SETTING,
        Severity.WARNING,
        setting(model),
        "this grammar is not compared with its reference: " + cause.getMessage());
  }

  private static Location setting(Model model) {
    return Directives.of(model.files().get(0))
        .referencePlace()
        .orElse(model.source().at(model.source().line(0)));
  }
}
