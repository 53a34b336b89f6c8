package dev.gramlens.cli;

import dev.gramlens.checks.NormalForm;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.notation.Notation;
import dev.gramlens.service.Exercise;
import dev.gramlens.service.GradeJson;
import dev.gramlens.service.Grading;
import dev.gramlens.service.Json;
import dev.gramlens.workspace.GrammarRef;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Grades files and folders of answers against a reference. */
@Command(
    name = "grade",
    description = "Grade the answers of a class against a reference.",
    footer = {
      "Examples:",
      "  gramlens grade solution.gram answers",
      "  gramlens grade solution.gram answers --ll 1 --format csv > grades.csv",
      "  gramlens grade solution.gram answers --form chomsky --unambiguous",
      "",
      "Exit status: 0 all pass, 1 an answer fails or is broken, 2 bad usage or a broken reference,",
      "3 none fails, but some are unknown. The time allowed counts for each answer."
    })
final class GradeCommand extends Subcommand {
  private static final int BAR_WIDTH = 30;

  enum Format {
    TEXT,
    CSV,
    JSON
  }

  @Parameters(index = "0", paramLabel = "REFERENCE", description = "The model answer.")
  Path reference = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Answers, and folders in which every file is one.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--ll",
      order = 1,
      paramLabel = "K",
      description = "Answers must be LL(K), as in --ll 1.")
  @Nullable Integer lookahead;

  @Option(names = "--unambiguous", order = 2, description = "Answers must be unambiguous.")
  boolean unambiguous;

  @Option(
      names = "--form",
      order = 3,
      paramLabel = "FORM",
      description = "Answers must be in a normal form: chomsky or greibach.")
  @Nullable NormalForm form;

  @Option(
      names = "--mode",
      order = 4,
      paramLabel = "MODE",
      description = "What must agree: language (default), parser, or ast for the same trees.")
  @Nullable String mode;

  @Option(
      names = "--require",
      order = 5,
      paramLabel = "RELATION",
      description = "equal (default), or the answer's language is a subset or a superset.")
  Requirement require = Requirement.EQUAL;

  @Option(
      names = "--tokens-only",
      order = 6,
      description = "Compare sequences of tokens, and leave the lexers out.")
  boolean tokensOnly;

  @Option(
      names = "--format",
      order = 60,
      paramLabel = "FORMAT",
      description = "text (default), csv or json.")
  Format format = Format.TEXT;

  @Option(
      names = "--start",
      order = 70,
      paramLabel = "RULE",
      description = "The start rule of the reference, and of each answer that has this rule.")
  @Nullable String start;

  @Option(
      names = "--notation",
      order = 71,
      paramLabel = "NAME",
      completionCandidates = GrammarOptions.Ids.class,
      description =
          "The notation of files of unknown extension (default: the reference's):"
              + " ${COMPLETION-CANDIDATES}.")
  @Nullable String notation;

  @Mixin SearchOptions search = new SearchOptions();

  @Override
  ExitStatus run() {
    GradeJson grades;
    try (StatusLine status = new StatusLine(err())) {
      if (Colour.canRedraw("stderr")) {
        status.start();
      }
      grades = Grading.of(exercise(), paths, (done, total) -> status.report(bar(done, total)));
    }
    switch (format) {
      case TEXT -> new GradePrinter(grades).printText(out());
      case CSV -> new GradePrinter(grades).printCsv(out(), err());
      case JSON -> out().document(Json.text(grades));
    }
    GradeJson.Summary summary = grades.summary();
    if (summary.fail() + summary.error() > 0) {
      return ExitStatus.FAILS;
    }
    return summary.unknown() > 0 ? ExitStatus.UNKNOWN : ExitStatus.HOLDS;
  }

  static String bar(int done, int total) {
    int filled = BAR_WIDTH * done / total;
    return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + done + "/" + total;
  }

  private Exercise exercise() {
    boolean known = Notation.ofFile(reference.toString()).isPresent();
    return new Exercise(
        GrammarRef.of(reference).withStart(start).withNotation(known ? null : notation),
        notation,
        mode,
        require.id(),
        tokensOnly,
        lookahead,
        unambiguous,
        form,
        search.timeoutMs,
        search.seed);
  }
}
