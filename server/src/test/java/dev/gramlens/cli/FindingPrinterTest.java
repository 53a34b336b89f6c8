package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindingPrinterTest {
  @Test
  void showsThePlaceTheDetailsAndTheOtherPlaces() {
    Finding finding = finding("first\ns : «a b» | a ;");
    Location rival = finding.location().source().at(new Span(16, 17));
    assertThat(printed(finding.withDetail("on A").withRelated(rival, "the rival")))
        .isEqualTo(
            """
            G.g4:2:5: warning: look [ll-conflict]
              2 | s : a b | a ;
                |     ^^^
                on A
                G.g4:2:11: note: the rival
            """);
  }

  @Test
  void caretsStayBelowTheirTextAfterTabsWideAndControlCharacters() {
    assertThat(printed(finding("\t'😀\033' «x»")))
        .isEqualTo(
            """
            G.g4:1:7: warning: look [ll-conflict]
              1 |     '😀\\u001B' x
                |                ^
            """);
  }

  @Test
  void marksOnlyTheFirstLineAndAtLeastOneColumn() {
    assertThat(printed(finding("a «b\r\nc»"))).endsWith("1 | a b\n    |   ^\n");
    assertThat(printed(finding("a\n«»"))).endsWith("2 | \n    | ^\n");
  }

  @Test
  void cutsALongLineAroundThePlace() {
    String printed = printed(finding("a ".repeat(5000) + "«here»" + " b".repeat(5000)));
    List<String> lines = printed.lines().toList();
    assertThat(lines.get(1)).hasSizeLessThan(200);
    assertThat(lines.get(2).indexOf("^^^^")).isEqualTo(lines.get(1).indexOf("here"));
  }

  private static Finding finding(String marked) {
    Source source =
        new Source(
            Path.of("G.g4").toAbsolutePath().toUri().toString(), marked.replaceAll("[«»]", ""));
    return new Finding(
        Code.LL_CONFLICT,
        Severity.WARNING,
        source.at(new Span(marked.indexOf('«'), marked.indexOf('»') - 1)),
        "look");
  }

  private static String printed(Finding finding) {
    StringWriter text = new StringWriter();
    new FindingPrinter(new Printer(new PrintWriter(text), false)).print(finding);
    return text.toString();
  }
}
