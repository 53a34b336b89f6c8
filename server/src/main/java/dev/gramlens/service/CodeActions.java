package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.refactoring.QuickFix;
import dev.gramlens.refactoring.QuickFixes;
import dev.gramlens.refactoring.Refactoring;
import dev.gramlens.refactoring.Refactorings;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The quick fixes and refactorings for a range of a file. */
public final class CodeActions {
  /** Editors ask at every move of the cursor. What is not proved by then is offered as unproved. */
  private static final long PROOF_MILLIS = 2000;

  /** A selection of a whole file can hold thousands of findings. */
  private static final int MOST_FINDINGS = 20;

  /** A refactoring, and all that its check depends on. */
  private record Question(
      Refactoring refactoring, String uri, List<String> texts, List<String> entries) {}

  /** Those of the last request, as a cursor that moves within a rule meets the same ones again. */
  private volatile Map<Question, Optional<CodeActionJson>> lastOffers = Map.of();

  /**
   * The actions of the kinds that {@code wanted} accepts. This never starts an analysis of tier 2.
   */
  public List<CodeActionJson> at(
      Snapshot snapshot, String uri, RangeJson range, Predicate<String> wanted, Budget budget) {
    if (!snapshot.isGrammar(uri)) {
      return List.of();
    }
    GrammarRef ref = GrammarRef.of(uri);
    List<Model> contexts = snapshot.contexts(ref);
    Model model = contexts.get(0);
    GrammarFile file = model.file(snapshot.file(ref).source().uri()).orElseThrow();
    Source source = file.source();
    int anchor = source.offset(range.start());
    int cursor = source.offset(range.end());
    Span selection = new Span(Math.min(anchor, cursor), Math.max(anchor, cursor));
    List<CodeActionJson> actions = new ArrayList<>();
    if (wanted.test(CodeActionJson.QUICK_FIX)) {
      actions.addAll(
          fixes(
              Diagnoser.quick(snapshot, ref, budget.withTimeout(Params.DEFAULT_TIMEOUT_MS)),
              file,
              model,
              selection));
    }
    List<Refactoring> refactorings =
        Refactorings.at(file, model.grammar(), selection, contexts.size() > 1).stream()
            .filter(refactoring -> wanted.test(CodeActionJson.kindOf(refactoring)))
            .toList();
    actions.addAll(
        checked(refactorings, snapshot, source, model, budget.withTimeout(PROOF_MILLIS)));
    return actions;
  }

  private List<CodeActionJson> checked(
      List<Refactoring> refactorings,
      Snapshot snapshot,
      Source source,
      Model model,
      Budget budget) {
    RefactoringCheck check = new RefactoringCheck(snapshot, source, model, budget);
    List<String> texts = model.files().stream().map(file -> file.source().text()).toList();
    Map<Question, Optional<CodeActionJson>> known = lastOffers;
    Map<Question, Optional<CodeActionJson>> offers = new LinkedHashMap<>();
    for (Refactoring refactoring : refactorings) {
      if (budget.isCancelled()) {
        throw new Budget.Exhausted("cancelled");
      }
      offers.computeIfAbsent(
          new Question(refactoring, source.uri(), texts, model.grammar().entries()),
          question -> known.containsKey(question) ? known.get(question) : check.offer(refactoring));
    }
    if (!offers.isEmpty() && !budget.isSpent()) {
      lastOffers = offers;
    }
    return offers.values().stream().flatMap(Optional::stream).toList();
  }

  private static Collection<CodeActionJson> fixes(
      Diagnosis diagnosis, GrammarFile file, Model model, Span selection) {
    QuickFixes fixes = new QuickFixes(file, model.grammar(), model.files());
    Map<QuickFix, CodeActionJson> distinct = new LinkedHashMap<>();
    diagnosis.findings().stream()
        .filter(finding -> touches(finding.location().span(), selection))
        .limit(MOST_FINDINGS)
        .forEach(
            finding ->
                fixes
                    .of(finding)
                    .forEach(fix -> distinct.putIfAbsent(fix, CodeActionJson.fix(fix, finding))));
    return distinct.values();
  }

  private static boolean touches(Span one, Span other) {
    return one.start() <= other.end() && other.start() <= one.end();
  }
}
