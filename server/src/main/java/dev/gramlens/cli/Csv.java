package dev.gramlens.cli;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Words;
import java.util.List;
import java.util.regex.Pattern;

/** Records as in RFC 4180, in which a spreadsheet finds no formula. */
final class Csv {
  /** Some spreadsheets skip spaces, and some take the full-width signs too. */
  private static final Pattern FORMULA = Pattern.compile(" *[-=+@－＝＋＠]");

  private Csv() {}

  static String record(List<String> cells) {
    return cells.stream().map(Csv::cell).collect(joining(",", "", "\r\n"));
  }

  /** Every cell is quoted, because some spreadsheets also split at semicolons. */
  private static String cell(String text) {
    String shown = Words.visible(text);
    return '"'
        + (FORMULA.matcher(shown).lookingAt() ? "'" : "")
        + shown.replace("\"", "\"\"")
        + '"';
  }
}
