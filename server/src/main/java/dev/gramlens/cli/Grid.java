package dev.gramlens.cli;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of text in aligned columns. The first row is the heading. */
final class Grid {
  private static final int SCREEN_WIDTH = 100;
  private static final String GAP = "  ";
  private final List<List<String>> rows = new ArrayList<>();
  private final int[] widths;

  Grid(List<String> heading) {
    widths = new int[heading.size()];
    add(heading);
  }

  void add(List<String> row) {
    rows.add(row);
    Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
  }

  boolean fits() {
    return Arrays.stream(widths).map(width -> width + GAP.length()).sum() <= SCREEN_WIDTH;
  }

  void print(Printer out) {
    for (int index = 0; index < rows.size(); index++) {
      List<String> row = rows.get(index);
      String line =
          IntStream.range(0, widths.length)
              .mapToObj(
                  column -> row.get(column) + " ".repeat(widths[column] - width(row.get(column))))
              .collect(joining(GAP));
      out.add(index == 0 ? Style.STRONG : Style.PLAIN, line.stripTrailing()).endLine();
    }
    out.endLine();
  }

  private static int width(String text) {
    return (int) Words.visible(text).codePoints().count();
  }
}
