package dev.gramlens.cli;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Words;
import dev.gramlens.service.TableJson;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prints the sets and the table of a {@link TableJson}: each as a grid if it fits the screen, else
 * as rows.
 */
final class TablePrinter {
  private static final int MOST_LISTED = 30;
  private final TableJson result;
  private final int mostListed;
  private final Printer out;

  TablePrinter(TableJson result, boolean inFull, Printer out) {
    this.result = result;
    mostListed = inFull ? Integer.MAX_VALUE : MOST_LISTED;
    this.out = out;
  }

  static String label(String rule, @Nullable String part) {
    return part == null ? rule : rule + ": " + part;
  }

  void sets() {
    Grid grid = new Grid(List.of("Rule", "Nullable", "FIRST", "FOLLOW"));
    result
        .rules()
        .forEach(
            rule ->
                grid.add(
                    List.of(
                        rule.rule(),
                        rule.nullable() ? "yes" : "no",
                        tokens(rule.first()),
                        tokens(rule.follow()))));
    if (grid.fits()) {
      grid.print(out);
    } else {
      for (TableJson.RuleSets rule : result.rules()) {
        out.add(Style.STRONG, rule.rule()).line(rule.nullable() ? " (nullable)" : "");
        out.line("  FIRST   " + tokens(rule.first()));
        out.line("  FOLLOW  " + tokens(rule.follow()));
      }
      out.endLine();
    }
    if (result.k() > 1) {
      result.rules().forEach(rule -> longSet("FIRST", rule.rule(), rule.firstK()));
      result.rules().forEach(rule -> longSet("FOLLOW", rule.rule(), rule.followK()));
      out.endLine();
    }
  }

  void chains() {
    for (TableJson.RuleSets rule : result.rules()) {
      if (rule.why() == null) {
        out.line(
            "The chains of " + rule.rule() + " are too many to list with the others; see --rule.");
        continue;
      }
      for (TableJson.Why why : rule.why()) {
        out.add(
                Style.STRONG,
                token(why.token())
                    + " is in "
                    + why.set().toUpperCase(Locale.ROOT)
                    + "("
                    + rule.rule()
                    + ")")
            .endLine();
        why.chain().forEach(step -> out.line("    " + step.message()));
      }
    }
    out.endLine();
  }

  void table() {
    Optional<Grid> grid = grid();
    if (grid.isPresent()) {
      for (TableJson.Row row : result.table()) {
        row.choices()
            .forEach(
                choice ->
                    out.line(
                        "%3d. %s -> %s"
                            .formatted(
                                choice.number(), label(row.rule(), row.part()), choice.text())));
      }
      out.endLine();
      grid.get().print(out);
    } else {
      result.table().forEach(this::row);
      out.endLine();
    }
    result.table().forEach(row -> row.cells().forEach(cell -> contexts(row, cell)));
  }

  private void longSet(String name, String rule, @Nullable List<List<String>> set) {
    out.line(
        "%s%d(%s) = %s"
            .formatted(name, result.k(), rule, set == null ? "(not listed)" : words(set)));
  }

  private Optional<Grid> grid() {
    List<List<String>> columns =
        result.table().stream()
            .flatMap(row -> row.cells().stream())
            .map(TableJson.Cell::lookahead)
            .distinct()
            .sorted(
                Comparator.<List<String>, Boolean>comparing(
                        word -> word.get(0).equals(result.end()))
                    .thenComparing(TablePrinter::word))
            .toList();
    List<String> heading =
        Stream.concat(Stream.of(""), columns.stream().map(TablePrinter::word)).toList();
    Grid grid = new Grid(heading);
    for (TableJson.Row row : result.table()) {
      if (!grid.fits()) {
        break;
      }
      // A lookahead that decides early stands for all that start with it.
      grid.add(
          Stream.concat(
                  Stream.of(label(row.rule(), row.part())),
                  columns.stream()
                      .map(
                          column ->
                              row.cells().stream()
                                  .filter(
                                      cell ->
                                          Collections.indexOfSubList(column, cell.lookahead()) == 0)
                                  .findFirst()
                                  .map(TablePrinter::entry)
                                  .orElse(".")))
              .toList());
    }
    return Optional.of(grid).filter(Grid::fits);
  }

  private static String entry(TableJson.Cell cell) {
    return cell.choices().stream().map(String::valueOf).collect(joining("/"))
        + (cell.conflict() ? "!" : "");
  }

  private void row(TableJson.Row row) {
    out.add(Style.STRONG, label(row.rule(), row.part())).endLine();
    Map<Integer, List<List<String>>> predicting = new HashMap<>();
    row.cells()
        .forEach(
            cell ->
                cell.choices()
                    .forEach(
                        number ->
                            predicting
                                .computeIfAbsent(number, key -> new ArrayList<>())
                                .add(cell.lookahead())));
    for (TableJson.Choice choice : row.choices()) {
      out.line("  " + choice.number() + ". " + choice.text());
      out.add(Style.FAINT, "      on ")
          .line(words(predicting.getOrDefault(choice.number(), List.of())));
    }
    List<List<String>> clashing =
        row.cells().stream()
            .filter(TableJson.Cell::conflict)
            .map(TableJson.Cell::lookahead)
            .toList();
    if (!clashing.isEmpty()) {
      out.add(Style.BAD, "  conflict on ").line(words(clashing));
    }
  }

  private void contexts(TableJson.Row row, TableJson.Cell cell) {
    List<List<String>> after = cell.after();
    if (after == null) {
      return;
    }
    out.line(
        "In "
            + label(row.rule(), row.part())
            + " on "
            + word(cell.lookahead())
            + ", the context decides. For example:");
    for (int index = 0; index < after.size(); index++) {
      out.line(
          "    "
              + cell.choices().get(index)
              + (after.get(index).isEmpty()
                  ? " at the start"
                  : " after " + word(after.get(index))));
    }
    out.endLine();
  }

  private String tokens(List<String> tokens) {
    return list(tokens.stream().map(TablePrinter::token).toList(), " ");
  }

  private String words(List<List<String>> words) {
    return list(words.stream().map(TablePrinter::word).toList(), result.k() == 1 ? " " : " | ");
  }

  private String list(List<String> items, String separator) {
    return items.stream().limit(mostListed).collect(joining(separator))
        + (items.size() > mostListed ? " (and " + (items.size() - mostListed) + " more)" : "");
  }

  private static String word(List<String> tokens) {
    return tokens.isEmpty() ? "ε" : tokens.stream().map(TablePrinter::token).collect(joining(" "));
  }

  /** Quoted where it could be taken for a separator or for the empty word. */
  private static String token(String spelling) {
    return spelling.equals("|")
            || spelling.equals("ε")
            || (spelling.contains(" ") && !spelling.startsWith("'"))
        ? Words.quoted(spelling)
        : spelling;
  }
}
