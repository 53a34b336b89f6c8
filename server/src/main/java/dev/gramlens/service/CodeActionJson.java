package dev.gramlens.service;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Source;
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

  static CodeActionJson fix(
      String title, Finding finding, boolean preferred, Source source, List<Replacement> edits) {
    return new CodeActionJson(
        title,
        QUICK_FIX,
        List.of(DiagnosticJson.of(finding)),
        preferred,
        changes(source, edits),
        null);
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
