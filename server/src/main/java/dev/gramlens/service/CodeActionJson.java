package dev.gramlens.service;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Source;
import dev.gramlens.refactoring.QuickFix;
import dev.gramlens.refactoring.Refactoring;
import dev.gramlens.refactoring.Replacement;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A code action as LSP writes it.
 *
 * @param edit null for an action that is refused
 * @param disabled why it is refused, or null
 */
public record CodeActionJson(
    String title,
    String kind,
    List<DiagnosticJson> diagnostics,
    boolean isPreferred,
    @Nullable Changes edit,
    @Nullable Disabled disabled) {
  static final String QUICK_FIX = "quickfix";

  /** The edits of each file, by its URI. */
  public record Changes(Map<String, List<TextChangeJson>> changes) {}

  /** One edit. */
  public record TextChangeJson(RangeJson range, String newText) {}

  /** Why an action cannot be applied. */
  public record Disabled(String reason) {}

  static CodeActionJson fix(QuickFix fix, Finding finding) {
    return new CodeActionJson(
        fix.title(),
        QUICK_FIX,
        List.of(DiagnosticJson.of(finding)),
        fix.preferred(),
        changes(fix.source(), fix.replacements()),
        null);
  }

  static CodeActionJson refactoring(
      Refactoring refactoring, boolean proved, Source source, List<Replacement> edits) {
    return new CodeActionJson(
        refactoring.title() + (proved ? " (proved equivalent)" : " (not proved)"),
        kindOf(refactoring),
        List.of(),
        false,
        changes(source, edits),
        null);
  }

  static CodeActionJson refused(Refactoring refactoring, String reason) {
    return new CodeActionJson(
        refactoring.title(), kindOf(refactoring), List.of(), false, null, new Disabled(reason));
  }

  static String kindOf(Refactoring refactoring) {
    return switch (refactoring.kind()) {
      case LEFT_FACTOR, REMOVE_RECURSION -> "refactor.rewrite";
      case INLINE -> "refactor.inline";
      case EXTRACT -> "refactor.extract";
    };
  }

  private static Changes changes(Source source, List<Replacement> edits) {
    return new Changes(
        Map.of(
            source.uri(),
            edits.stream()
                .map(edit -> new TextChangeJson(RangeJson.of(source.at(edit.span())), edit.text()))
                .toList()));
  }
}
