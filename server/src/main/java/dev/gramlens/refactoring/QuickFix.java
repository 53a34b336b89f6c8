package dev.gramlens.refactoring;

import java.util.List;

/**
 * Edits that mend or silence a finding. Unlike a {@link Refactoring}, they may change the language.
 */
public record QuickFix(String title, boolean preferred, List<Replacement> replacements) {}
