package dev.gramlens.cli;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.service.Diagnoser;
import dev.gramlens.service.Diagnosis;
import dev.gramlens.service.DialectJson;
import dev.gramlens.service.Json;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Snapshot;
import dev.gramlens.workspace.Uris;
import dev.gramlens.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the diagnostics of files and folders. */
@Command(
    name = "check",
    description = "Find errors, useless rules, conflicts and ambiguities in grammars.",
    footer = {
      "Examples:",
      "  gramlens check Query.g4",
      "  gramlens check src --fail-on warning",
      "  gramlens check . --format sarif > gramlens.sarif",
      "",
      "Exit status: 0 nothing at or above --fail-on, 1 something is, 2 bad usage or unreadable"
          + " input,",
      "3 nothing yet, but time ran out. The time allowed counts for each file."
    })
final class CheckCommand extends Subcommand {
  enum Format {
    TEXT,
    JSON,
    SARIF
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Grammar files, and folders to search for them.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--fail-on",
      order = 1,
      paramLabel = "SEVERITY",
      description =
          "The least severity that gives exit status 1: error (default), warning, information or"
              + " hint.")
  Severity failOn = Severity.ERROR;

  @Option(names = "--hints", order = 2, description = "Show hints too. JSON always holds them.")
  boolean hints;

  @Option(
      names = "--quick",
      order = 3,
      description = "Run only the checks that an editor runs on every keystroke.")
  boolean quick;

  @Option(
      names = "--format",
      order = 4,
      paramLabel = "FORMAT",
      description = "text (default), json or sarif.")
  Format format = Format.TEXT;

  @Option(
      names = "--strict-settings",
      order = 5,
      description = "Make a bad setting, or a reference that cannot be used, an error.")
  boolean strictSettings;

  @Option(
      names = "--changed",
      order = 6,
      description =
          "Each PATH is a changed or deleted file. Check the grammars that this affects, unless the"
              + " settings exclude them.")
  boolean changed;

  @Option(
      names = "--list-excluded",
      order = 7,
      description = "Check nothing, and print each PATH that the settings exclude.")
  boolean listExcluded;

  @Mixin GrammarOptions grammars = new GrammarOptions();
  @Mixin SearchOptions search = new SearchOptions();

  private final Snapshot snapshot = new Workspace().snapshot();
  private final CheckReport report = new CheckReport();
  private final Set<Path> files = new LinkedHashSet<>();

  @Override
  ExitStatus run() {
    if (listExcluded) {
      paths.stream()
          .filter(snapshot.search()::isExcluded)
          .forEach(path -> out().line(path.toString()));
      return ExitStatus.HOLDS;
    }
    files.addAll(changed ? affectedFiles() : paths.stream().flatMap(this::grammarFiles).toList());
    for (Path file : files) {
      try {
        check(file);
      } catch (InputException refusal) {
        skip(refusal);
      }
    }
    switch (format) {
      case TEXT -> report.printSummary(out(), showsHints());
      case JSON -> out().document(Json.text(report.result()));
      case SARIF -> out().document(Sarif.of(shown(report.findings()), report.failures()));
    }
    return report.status(failOn);
  }

  private List<Path> affectedFiles() {
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        throw new InputException(
            "--changed takes files, but " + Words.quoted(path.toString()) + " is a folder");
      }
    }
    return snapshot.search().affectedBy(paths, Path.of(""));
  }

  private Stream<Path> grammarFiles(Path path) {
    if (!Files.isDirectory(path)) {
      return Stream.of(path.toAbsolutePath().normalize());
    }
    List<Path> files = snapshot.grammarFiles(path);
    if (files.isEmpty()) {
      skip(
          new InputException(
              "there is no grammar file in the folder " + Words.quoted(path.toString())));
    }
    return files.stream();
  }

  private void check(Path file) {
    GrammarRef grammar = grammars.of(file);
    Budget budget = Budget.unlimited().withTimeout(search.timeoutMs);
    if (!Diagnoser.isReadInTime(snapshot, grammar, budget)) {
      report.add(Places.path(grammar.uri()), Diagnosis.UNREAD);
      return;
    }
    Diagnosis tier1 = Diagnoser.quick(snapshot, grammar, budget);
    Diagnosis found =
        (quick ? tier1 : Diagnoser.full(snapshot, grammar, budget))
            .withoutRepeats(this::reportedIn);
    Diagnosis diagnosis = strictSettings ? found.withErrorsFor(Code.INVALID_SETTING) : found;
    report.add(Places.path(grammar.uri()), diagnosis);
    report.addDialects(DialectJson.of(snapshot.file(grammar)));
    if (format == Format.TEXT) {
      shown(diagnosis.findings()).forEach(new FindingPrinter(out())::print);
      out().flush();
    }
  }

  /** What tier 1 finds in a file, if that is among those to check. */
  private List<Finding> reportedIn(String uri) {
    Budget budget = Budget.unlimited().withTimeout(search.timeoutMs);
    try {
      return Uris.path(uri)
          .filter(files::contains)
          .map(file -> Diagnoser.quick(snapshot, grammars.of(file), budget).findings())
          .orElse(List.of());
    } catch (InputException reportedInItsTurn) {
      return List.of();
    }
  }

  private void skip(InputException refusal) {
    if (!report.failures().contains(refusal.getMessage())) {
      complain(refusal);
    }
    report.addFailure(refusal.getMessage());
  }

  private List<Finding> shown(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> showsHints() || finding.severity() != Severity.HINT)
        .toList();
  }

  private boolean showsHints() {
    return hints || failOn == Severity.HINT;
  }
}
