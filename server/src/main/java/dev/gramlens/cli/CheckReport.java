package dev.gramlens.cli;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.service.CheckRequest;
import dev.gramlens.service.Diagnosis;
import dev.gramlens.service.DiagnosticJson;
import dev.gramlens.service.DialectJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What {@code check} has found in all its files, and what that adds up to. */
final class CheckReport {
  private final Map<String, Diagnosis> byPath = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();
  private final List<DialectJson> dialects = new ArrayList<>();

  void add(String path, Diagnosis diagnosis) {
    byPath.put(path, diagnosis);
  }

  void addDialects(List<DialectJson> more) {
    dialects.addAll(more);
  }

  void addFailure(String reason) {
    failures.add(reason);
  }

  List<String> failures() {
    return failures;
  }

  List<Finding> findings() {
    return byPath.values().stream().flatMap(diagnosis -> diagnosis.findings().stream()).toList();
  }

  /** The results of {@code grammar/check} for all the files, joined. */
  CheckRequest.Result result() {
    return new CheckRequest.Result(DiagnosticJson.of(findings()), unfinished(), dialects);
  }

  ExitStatus status(Severity failOn) {
    if (!failures.isEmpty()) {
      return ExitStatus.BAD_INPUT;
    }
    if (findings().stream().anyMatch(finding -> finding.severity().compareTo(failOn) <= 0)) {
      return ExitStatus.FAILS;
    }
    boolean inDoubt = byPath.values().stream().anyMatch(diagnosis -> diagnosis.mayLack(failOn));
    return inDoubt ? ExitStatus.UNKNOWN : ExitStatus.HOLDS;
  }

  void printSummary(Printer out, boolean hintsShown) {
    dialects.forEach(
        dialect ->
            out.line(Places.path(dialect.uri()) + " was read as " + dialect.description() + "."));
    byPath.forEach(
        (path, diagnosis) -> {
          if (!diagnosis.unfinished().isEmpty()) {
            out.line(
                "Time ran out in "
                    + path
                    + " while checking "
                    + Words.list(diagnosis.unfinished(), Integer.MAX_VALUE - 1, "and")
                    + "; --timeout allows more.");
          }
        });
    if (!byPath.isEmpty()) {
      List<String> counts =
          Arrays.stream(Severity.values())
              .filter(severity -> count(severity) > 0)
              .map(severity -> Words.count(count(severity), noun(severity)))
              .toList();
      String found = counts.isEmpty() ? "nothing found" : String.join(", ", counts);
      String hidden = hintsShown || count(Severity.HINT) == 0 ? "" : " (--hints shows hints)";
      out.add(Style.STRONG, "Checked " + Words.count(byPath.size(), "file") + ": " + found)
          .line(hidden + ".");
    }
  }

  private List<String> unfinished() {
    return byPath.values().stream()
        .flatMap(diagnosis -> diagnosis.unfinished().stream())
        .distinct()
        .toList();
  }

  private long count(Severity severity) {
    return findings().stream().filter(finding -> finding.severity() == severity).count();
  }

  private static String noun(Severity severity) {
    return severity == Severity.INFORMATION ? "information message" : severity.label();
  }
}
