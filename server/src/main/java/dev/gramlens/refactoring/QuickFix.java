package dev.gramlens.refactoring;

import dev.gramlens.core.Source;
import java.util.List;
import java.util.function.Consumer;

/**
 * Edits of one file that mend or silence a finding. Unlike a {@link Refactoring}, they may change
 * the language.
 */
public record QuickFix(
    String title, boolean preferred, Source source, List<Replacement> replacements) {
  static QuickFix of(String title, Page page, Consumer<Patch> edit) {
    Patch patch = new Patch(page);
    edit.accept(patch);
    return new QuickFix(title, false, page.file().source(), patch.done());
  }
}
