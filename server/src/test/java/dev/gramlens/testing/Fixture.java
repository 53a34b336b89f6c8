package dev.gramlens.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A text with the places of its expected findings marked in it: «this» is where a finding stands,
 * and ‹this› is a related place.
 */
public record Fixture(String marked) {
  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparingInt(finding -> finding.location().span().start());

  /** The text without its marks. */
  public String text() {
    return marked.replaceAll("[«»‹›]", "");
  }

  /**
   * Asserts that the findings stand at the marks and read as given. In the order of the text, each
   * gives the line {@code severity: message [code]}, then an indented line for each detail, related
   * place and fix.
   */
  public void check(List<Finding> findings, String... expectedLines) {
    assertThat(mark(findings)).isEqualTo(marked);
    assertThat(findings.stream().sorted(BY_PLACE).flatMap(Fixture::lines))
        .containsExactly(expectedLines);
  }

  private String mark(List<Finding> findings) {
    List<Span> own = findings.stream().map(finding -> finding.location().span()).toList();
    List<Span> related =
        findings.stream()
            .flatMap(finding -> finding.related().stream())
            .map(place -> place.location().span())
            .distinct()
            .toList();
    String text = text();
    StringBuilder result = new StringBuilder();
    for (int offset = 0; offset <= text.length(); offset++) {
      int at = offset;
      result
          .append(marks("›", related, span -> span.end() == at && span.start() < at))
          .append(marks("»", own, span -> span.end() == at && span.start() < at))
          .append(marks("«»", own, span -> span.end() == at && span.start() == at))
          .append(marks("‹›", related, span -> span.end() == at && span.start() == at))
          .append(marks("«", own, span -> span.start() == at && span.end() > at))
          .append(marks("‹", related, span -> span.start() == at && span.end() > at))
          .append(text, at, Math.min(at + 1, text.length()));
    }
    return result.toString();
  }

  private static String marks(String mark, List<Span> spans, Predicate<Span> isHere) {
    return mark.repeat((int) spans.stream().filter(isHere).count());
  }

  private static Stream<String> lines(Finding finding) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s [%s]"
            .formatted(finding.severity().label(), finding.message(), finding.code().id()));
    finding.details().forEach(detail -> lines.add("  " + detail));
    finding.related().forEach(related -> lines.add("  related: " + related.message()));
    finding.fixes().forEach(fix -> lines.add("  fix: " + fix.title()));
    return lines.stream();
  }
}
