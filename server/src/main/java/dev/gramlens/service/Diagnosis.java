package dev.gramlens.service;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * What checking one file has found.
 *
 * @param findings in the order of the text, with the settings applied
 * @param unfinished the names of the analyses that ran out of time or memory
 * @param atStake the severities that findings of those analyses could have had
 */
public record Diagnosis(List<Finding> findings, List<String> unfinished, Set<Severity> atStake) {
  /** Time ran out before the file was read. */
  public static final Diagnosis UNREAD =
      new Diagnosis(List.of(), List.of("the syntax"), Set.of(Severity.ERROR));

  /** Whether more time could have given a finding of this severity or a graver one. */
  public boolean mayLack(Severity least) {
    return atStake.stream().anyMatch(severity -> severity.compareTo(least) <= 0);
  }

  /** With each finding of this code as an error. */
  public Diagnosis withErrorsFor(Code code) {
    return new Diagnosis(
        findings.stream()
            .map(finding -> finding.code() == code ? finding.withSeverity(Severity.ERROR) : finding)
            .toList(),
        unfinished,
        atStake);
  }

  /**
   * For a report on several files: without the errors of parts that it lists in their own file.
   *
   * @param reportedIn the findings that the report has for a URI
   */
  public Diagnosis withoutRepeats(Function<String, List<Finding>> reportedIn) {
    return new Diagnosis(
        findings.stream().filter(finding -> !isRepeat(finding, reportedIn)).toList(),
        unfinished,
        atStake);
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
