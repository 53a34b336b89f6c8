package dev.gramlens.cli;

import dev.gramlens.core.Location;
import dev.gramlens.core.Span;
import dev.gramlens.core.Words;

/**
 * The first line of a place, as a terminal shows it: the text before the place, in it, and after
 * it.
 */
record Excerpt(String before, String marked, String after) {
  private static final int MOST_CONTEXT = 80;
  private static final int MOST_MARKED = 120;
  private static final String TAB = "    ";
  private static final String GAP = "...";

  static Excerpt of(Location place) {
    String text = place.source().text();
    Span line = place.source().line(place.start().line());
    int start = Math.min(place.span().start(), line.end());
    int end = Math.min(place.span().end(), line.end());
    return new Excerpt(
        shown(tail(text.substring(line.start(), start))),
        shown(Words.shorten(text.substring(start, end), MOST_MARKED)),
        shown(Words.shorten(text.substring(end, line.end()), MOST_CONTEXT).stripTrailing()));
  }

  /** The line that goes below the text and points at the place. */
  String carets() {
    return " ".repeat(cells(before)) + "^".repeat(Math.max(1, cells(marked)));
  }

  private static String tail(String text) {
    return text.codePointCount(0, text.length()) <= MOST_CONTEXT
        ? text
        : GAP + text.substring(text.offsetByCodePoints(text.length(), GAP.length() - MOST_CONTEXT));
  }

  private static String shown(String text) {
    return Words.visible(text.replace("\t", TAB));
  }

  private static int cells(String text) {
    return text.codePoints().map(Excerpt::cells).sum();
  }

  /** Terminals give no cell to a combining mark, and two to East Asian characters and emoji. */
  private static int cells(int codePoint) {
    if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (codePoint >= 0x2E80 && codePoint <= 0xA4CF)
            || (codePoint >= 0xAC00 && codePoint <= 0xD7A3)
            || (codePoint >= 0xFF01 && codePoint <= 0xFF60)
            || (codePoint >= 0x1F300 && codePoint <= 0x1FAFF)
            || Character.isIdeographic(codePoint);
    return wide ? 2 : 1;
  }
}
