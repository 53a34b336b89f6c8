package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.refactoring.Replacement;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The quick fixes and refactorings for a range of a file. */
public final class CodeActions {
  private CodeActions() {}

  /** The actions of the kinds that {@code wanted} accepts. */
  public static List<CodeActionJson> at(
      Snapshot snapshot, String uri, RangeJson range, Predicate<String> wanted, Budget budget) {
    if (!snapshot.isGrammar(uri) || !wanted.test(CodeActionJson.QUICK_FIX)) {
      return List.of();
    }
    GrammarRef ref = GrammarRef.of(uri);
    Source source = snapshot.file(ref).source();
    Span selection = new Span(source.offset(range.start()), source.offset(range.end()));
    List<CodeActionJson> actions = new ArrayList<>();
    for (Finding finding :
        Diagnoser.quick(snapshot, ref, budget.withTimeout(Params.DEFAULT_TIMEOUT_MS)).findings()) {
      Span marked = finding.location().span();
      if (marked.start() <= selection.end() && selection.start() <= marked.end()) {
        for (Finding.Fix fix : finding.fixes()) {
          actions.add(
              CodeActionJson.fix(
                  fix.title(),
                  finding,
                  true,
                  fix.location().source(),
                  List.of(new Replacement(fix.location().span(), fix.newText()))));
        }
      }
    }
    return actions;
  }
}
