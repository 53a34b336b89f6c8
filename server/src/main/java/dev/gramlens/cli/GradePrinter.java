package dev.gramlens.cli;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Words;
import dev.gramlens.service.CounterexampleJson;
import dev.gramlens.service.GradeJson;
import dev.gramlens.service.GradeJson.Check;
import dev.gramlens.service.GradeJson.Grade;
import dev.gramlens.service.GradeJson.Respelled;
import dev.gramlens.service.GradeJson.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the grades of a class as text or as CSV. */
record GradePrinter(GradeJson grades) {
  private static final int WIDEST_PATH = 50;
  private static final int LONGEST_SENTENCE = 200;
  private static final int MOST_LINES = 8;
  private static final String INDENT = " ".repeat(9);

  void printText(Printer out) {
    int width =
        Math.min(
            WIDEST_PATH,
            grades.answers().stream()
                .mapToInt(row -> Places.path(row.uri()).length())
                .max()
                .orElse(1));
    for (Row row : grades.answers()) {
      out.add(style(row.grade()), pad(row.grade().id(), INDENT.length()))
          .add(pad(Places.path(row.uri()), width))
          .add(Style.FAINT, " %5d ms  ".formatted(row.timeMs()))
          .line(outcome(row));
      objections(row).forEach(objection -> out.line(INDENT + objection));
      row.notes().forEach(note -> out.add(INDENT).note(note));
      Respelled respelled = row.respelled();
      if (respelled != null) {
        Row result = respelled.result();
        out.add(style(result.grade()), INDENT + result.grade().id())
            .line(" if respelled as below: " + outcome(result));
        Stream.concat(lines(respelled), objections(result))
            .forEach(line -> out.line(INDENT + "  " + line));
      }
    }
    out.endLine();
    printSummary(out);
  }

  /** What is not a row goes to {@code remarks}. */
  void printCsv(Printer out, Printer remarks) {
    List<String> heading =
        new ArrayList<>(
            List.of(
                "answer",
                "grade",
                "verdict",
                "counterexample",
                "accepted by",
                "shortest",
                "time ms"));
    heading.addAll(grades.requirements());
    heading.addAll(List.of("notes", "if respelled", "respelled lines"));
    out.piece(Csv.record(heading));
    grades.answers().forEach(row -> out.piece(Csv.record(cells(row))));
    out.flush();
    printSummary(remarks);
  }

  private List<String> cells(Row row) {
    List<String> cells =
        new ArrayList<>(
            List.of(Places.path(row.uri()), row.grade().id(), Objects.toString(row.verdict(), "")));
    CounterexampleJson example = row.counterexample();
    cells.addAll(
        example == null
            ? List.of("", "", "")
            : List.of(
                sentence(example), acceptor(example), example.shortest() ? "yes" : "unknown"));
    cells.add(Long.toString(row.timeMs()));
    List<Check> checks = row.requirements();
    cells.addAll(
        checks.isEmpty()
            ? Collections.nCopies(grades.requirements().size(), "")
            : checks.stream().map(check -> check.grade().id()).toList());
    cells.add(
        Stream.of(Stream.ofNullable(row.problem()), objections(row), row.notes().stream())
            .flatMap(Function.identity())
            .collect(joining(" | ")));
    Respelled respelled = row.respelled();
    cells.addAll(
        respelled == null
            ? List.of("", "")
            : List.of(respelled.result().grade().id(), lines(respelled).collect(joining(" ⏎ "))));
    return cells;
  }

  private static Stream<String> objections(Row row) {
    return row.requirements().stream()
        .filter(check -> check.grade() != Grade.PASS)
        .map(
            check ->
                check.grade() == Grade.FAIL
                    ? "not " + check.name() + ": " + check.detail()
                    : "unknown whether " + check.name());
  }

  private static Stream<String> lines(Respelled respelled) {
    int more = respelled.lines().size() - MOST_LINES;
    return Stream.concat(
        respelled.lines().stream()
            .limit(MOST_LINES)
            .map(line -> Words.visible(Words.shorten(line.replace('\t', ' '), LONGEST_SENTENCE))),
        more > 0 ? Stream.of("and " + Words.count(more, "more line")) : Stream.empty());
  }

  private void printSummary(Printer out) {
    grades
        .skipped()
        .forEach(entry -> out.line("skipped " + Places.path(entry.uri()) + ": " + entry.reason()));
    grades.notes().forEach(out::note);
    GradeJson.Summary summary = grades.summary();
    out.line(
        String.format(
            Locale.ROOT,
            "Graded %s in %.1f s: %d pass, %d fail, %d unknown, %s.",
            Words.count(grades.answers().size(), "answer"),
            summary.timeMs() / 1000.0,
            summary.pass(),
            summary.fail(),
            summary.unknown(),
            Words.count(summary.error(), "error")));
    long misspelt =
        grades.answers().stream()
            .filter(
                row -> row.respelled() != null && row.respelled().result().grade() == Grade.PASS)
            .count();
    if (misspelt > 0) {
      out.line(Words.count(misspelt, "more answer") + " would pass if respelled.");
    }
  }

  private static String outcome(Row row) {
    if (row.verdict() == null) {
      return String.valueOf(row.problem());
    }
    CounterexampleJson example = row.counterexample();
    if (example != null) {
      String side = acceptor(example);
      return (side.equals("both")
              ? "different trees for: "
              : "different, only the " + side + " accepts: ")
          + Words.shorten(sentence(example), LONGEST_SENTENCE)
          + (example.shortest() ? "" : "  (a shorter one may exist)");
    }
    if (!row.verdict().equals("unknown")) {
      return row.verdict();
    }
    return row.checkedUpToLength() == null
        ? "neither proved nor refuted in the time and memory allowed"
        : "not proved, but no difference up to " + Words.count(row.checkedUpToLength(), "token");
  }

  private static String acceptor(CounterexampleJson example) {
    return "grammar".equals(example.acceptedBy())
        ? "answer"
        : Objects.toString(example.acceptedBy(), "both");
  }

  /** The tokens, after the text where that says more. */
  private static String sentence(CounterexampleJson example) {
    String tokens = example.tokens().isEmpty() ? "ε" : String.join(" ", example.tokens());
    String text = example.text();
    return text == null || text.isEmpty() || text.equals(tokens)
        ? tokens
        : text + "  (" + tokens + ")";
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  private static Style style(Grade grade) {
    return switch (grade) {
      case PASS -> Style.GOOD;
      case FAIL, ERROR -> Style.BAD;
      case UNKNOWN -> Style.DOUBTFUL;
    };
  }
}
