package dev.gramlens.cli;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;

/** Prints findings as compilers do: a line that tools can parse, the source, then the details. */
final class FindingPrinter {
  private static final String INDENT = "    ";

  private final Printer out;

  FindingPrinter(Printer out) {
    this.out = out;
  }

  void print(Finding finding) {
    Style style = Style.of(finding.severity());
    out.add(Style.STRONG, Places.of(finding.location()) + ": ")
        .add(style, finding.severity().label() + ": ")
        .add(finding.message() + " ")
        .add(Style.FAINT, "[" + finding.code().id() + "]")
        .endLine();
    excerpt(finding.location(), style);
    finding.details().forEach(detail -> out.line(INDENT + detail));
    for (Finding.Related related : finding.related()) {
      out.add(INDENT + Places.of(related.location()) + ": ")
          .add(Style.NOTE, "note: ")
          .line(related.message());
    }
  }

  /** Prints the first line of a place with its number, and carets below the place. */
  void excerpt(Location place, Style style) {
    Excerpt excerpt = Excerpt.of(place);
    String number = "  " + (place.start().line() + 1);
    out.add(Style.FAINT, number + " | ")
        .line(excerpt.before() + excerpt.marked() + excerpt.after());
    out.add(Style.FAINT, " ".repeat(number.length()) + " | ")
        .add(style, excerpt.carets())
        .endLine();
  }
}
