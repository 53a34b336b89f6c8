package dev.gramlens.service;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Finding;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finding as LSP writes a diagnostic, with the URI of its file.
 *
 * @param message the finding's message, then its details, a line each
 */
public record DiagnosticJson(
    String uri,
    RangeJson range,
    int severity,
    String code,
    @Nullable Link codeDescription,
    String source,
    String message,
    List<Integer> tags,
    List<Related> relatedInformation,
    List<Fix> fixes) {
  private static final int UNNECESSARY = 1;

  /** Where the code is explained. */
  public record Link(String href) {}

  /** Another place that takes part. */
  public record Related(LocationJson location, String message) {}

  /** A replacement that mends the finding. */
  public record Fix(String title, LocationJson location, String newText) {}

  public static DiagnosticJson of(Finding finding) {
    return of(finding, null);
  }

  public static DiagnosticJson of(Finding finding, @Nullable String explanationUri) {
    return new DiagnosticJson(
        finding.location().source().uri(),
        RangeJson.of(finding.location()),
        finding.severity().number(),
        finding.code().id(),
        explanationUri == null ? null : new Link(explanationUri),
        "gramlens",
        Stream.concat(Stream.of(finding.message()), finding.details().stream())
            .collect(joining("\n")),
        finding.code().marksUnnecessary() ? List.of(UNNECESSARY) : List.of(),
        finding.related().stream()
            .map(related -> new Related(LocationJson.of(related.location()), related.message()))
            .toList(),
        finding.fixes().stream()
            .map(fix -> new Fix(fix.title(), LocationJson.of(fix.location()), fix.newText()))
            .toList());
  }

  public static List<DiagnosticJson> of(List<Finding> findings) {
    return findings.stream().map(DiagnosticJson::of).toList();
  }
}
