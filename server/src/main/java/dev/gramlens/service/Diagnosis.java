package dev.gramlens.service;

import dev.gramlens.core.Finding;
import java.util.List;
import java.util.function.Function;

/**
 * What checking one file has found.
 *
 * @param findings in the order of the text, with the settings applied
 * @param unfinished the names of the analyses that ran out of time or memory
 */
public record Diagnosis(List<Finding> findings, List<String> unfinished) {
  /** Time ran out before the file was read. */
  public static final Diagnosis UNREAD = new Diagnosis(List.of(), List.of("the syntax"));

  /**
   * For a report on several files: without the errors of parts that it lists in their own file.
   *
   * @param reportedIn the findings that the report has for a URI
   */
  public Diagnosis withoutRepeats(Function<String, List<Finding>> reportedIn) {
    return new Diagnosis(
        findings.stream().filter(finding -> !isRepeat(finding, reportedIn)).toList(), unfinished);
  }

  private static boolean isRepeat(Finding finding, Function<String, List<Finding>> reportedIn) {
    return Presentation.origin(finding)
        .filter(
            origin ->
                reportedIn.apply(origin.source().uri()).stream()
                    .anyMatch(
                        other ->
                            other.code() == finding.code()
                                && other.severity() == finding.severity()
                                && other.location().span().equals(origin.span())))
        .isPresent();
  }
}
