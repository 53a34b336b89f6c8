package dev.gramlens.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;

/** A Markdown table, printed a row at a time. */
final class Table {
  Table(String... headings) {
    row((Object[]) headings);
    System.out.println("|" + "---|".repeat(headings.length));
  }

  void row(Object... cells) {
    System.out.println(Stream.of(cells).map(Table::cell).collect(joining(" | ", "| ", " |")));
  }

  private static String cell(Object value) {
    return value instanceof Double number
        ? new BigDecimal(number).round(new MathContext(3)).toPlainString()
        : Words.visible(value.toString()).replaceAll("[|<`*\\[]", "\\\\$0");
  }
}
