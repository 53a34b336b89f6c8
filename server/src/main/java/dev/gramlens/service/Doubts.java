package dev.gramlens.service;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.workspace.Model;
import java.util.List;

/**
 * Where a file may have been read otherwise than its author meant. A verdict repeats these
 * warnings.
 */
final class Doubts {
  private static final int MOST_SHOWN = 3;

  private Doubts() {}

  static List<String> of(Model model) {
    return model.findings().stream()
        .filter(
            finding ->
                finding.severity() == Severity.WARNING
                    && (finding.code() == Code.SYNTAX_ERROR
                        || finding.code() == Code.UNDEFINED_SYMBOL))
        .limit(MOST_SHOWN)
        .map(Doubts::sentence)
        .toList();
  }

  private static String sentence(Finding finding) {
    return "In %s, line %d: %s%s"
        .formatted(
            Words.visible(finding.location().source().fileName()),
            finding.location().start().line() + 1,
            finding.message(),
            finding.message().endsWith("?") ? "" : ".");
  }
}
