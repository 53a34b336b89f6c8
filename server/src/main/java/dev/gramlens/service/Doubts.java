package dev.gramlens.service;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.workspace.Model;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where a file may have been read otherwise than its author meant. A verdict repeats these
 * warnings.
 */
final class Doubts {
  private static final int MOST_SHOWN = 3;

  private static final Set<Code> MISREADINGS = EnumSet.of(Code.SYNTAX_ERROR, Code.UNDEFINED_SYMBOL);

  /** These come first, as they may be the cause of the others. */
  private static final Set<Code> GUESSES = EnumSet.of(Code.SUSPECT_CHARACTER, Code.GUESSED_IMPORT);

  private Doubts() {}

  static List<String> of(Model model) {
    Stream<String> dialect =
        DialectJson.of(model.files().get(0)).stream()
            .map(
                chosen ->
                    Words.visible(model.source().fileName())
                        + " was read as "
                        + chosen.description()
                        + ".");
    return Stream.concat(dialect, warnings(model)).toList();
  }

  private static Stream<String> warnings(Model model) {
    return Stream.concat(
            model.findings().stream().filter(finding -> GUESSES.contains(finding.code())),
            model.findings().stream()
                .filter(
                    finding ->
                        finding.severity() == Severity.WARNING
                            && MISREADINGS.contains(finding.code()))
                .limit(MOST_SHOWN))
        .map(Doubts::sentence);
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
