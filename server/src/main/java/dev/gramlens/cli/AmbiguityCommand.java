package dev.gramlens.cli;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.service.AmbiguityRequest;
import dev.gramlens.service.DiagnosticJson;
import dev.gramlens.service.LocationJson;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Decides whether a grammar is ambiguous, and shows each cause. */
@Command(
    name = "ambiguity",
    description = "Prove a grammar unambiguous, or show a sentence with two parse trees.",
    footer = {
      "Examples:",
      "  gramlens ambiguity Query.g4",
      "  gramlens ambiguity Query.g4 --start expression --limit 3",
      "  gramlens ambiguity parser.y --timeout 30s",
      "",
      "Exit status: 0 unambiguous, 1 ambiguous, 2 bad usage or unreadable input, 3 unknown."
    })
final class AmbiguityCommand
    extends RequestCommand<AmbiguityRequest.Parameters, AmbiguityRequest.Result> {
  private static final int MOST_NAMED = 8;

  @Parameters(index = "0", paramLabel = "GRAMMAR", description = "The grammar file.")
  Path file = Path.of("");

  @Option(
      names = "--limit",
      order = 1,
      paramLabel = "N",
      description = "Show at most so many causes (default: 10).")
  int limit = AmbiguityRequest.DEFAULT_LIMIT;

  @Mixin GrammarOptions grammars = new GrammarOptions();

  @Override
  AmbiguityRequest request() {
    return new AmbiguityRequest();
  }

  @Override
  AmbiguityRequest.Parameters params() {
    return new AmbiguityRequest.Parameters(grammars.of(file), limit, search.timeoutMs, search.seed);
  }

  @Override
  ExitStatus status(AmbiguityRequest.Result result) {
    return switch (result.verdict()) {
      case "unambiguous" -> ExitStatus.HOLDS;
      case "ambiguous" -> ExitStatus.FAILS;
      default -> ExitStatus.UNKNOWN;
    };
  }

  /** The verdict follows the list, so that it is still on the screen after a long one. */
  @Override
  void print(AmbiguityRequest.Result result, Printer out) {
    Stream.concat(result.ambiguities().stream(), result.potential().stream())
        .forEach(
            found -> {
              new FindingPrinter(out).print(finding(found.diagnostic()));
              out.endLine();
            });
    int causes = result.ambiguities().size();
    switch (status(result)) {
      case HOLDS ->
          out.add(Style.GOOD, "unambiguous: ")
              .line(
                  "no sentence of "
                      + Words.quoted(requireNonNull(result.start()))
                      + " has two parse trees (method: "
                      + result.method()
                      + ")");
      case FAILS ->
          out.add(Style.BAD, "ambiguous: ")
              .line(
                  Words.count(causes, "cause")
                      + " found"
                      + (result.limitReached() ? "; a higher --limit may show more" : ""));
      default -> out.add(Style.DOUBTFUL, "unknown: ").line(extent(result));
    }
    printSuspects(result, out);
    result.assumptions().forEach(out::note);
  }

  private static String extent(AmbiguityRequest.Result result) {
    if (!result.potential().isEmpty()) {
      return "the only ambiguities found depend on predicates, which are not evaluated";
    }
    return (result.checkedUpToLength() > 0
            ? "no sentence of up to "
                + Words.count(result.checkedUpToLength(), "token")
                + " has two parse trees, and no proof was found"
            : "neither a proof nor a sentence with two parse trees was found")
        + "; allow more time with --timeout";
  }

  private void printSuspects(AmbiguityRequest.Result result, Printer out) {
    List<AmbiguityRequest.Suspect> choosing =
        result.suspects().stream().filter(suspect -> !suspect.locations().isEmpty()).toList();
    if (choosing.isEmpty()) {
      return;
    }
    out.line("suspects: " + names(choosing.stream().map(AmbiguityRequest.Suspect::rule).toList()));
    if (status(result) == ExitStatus.UNKNOWN) {
      choosing.stream()
          .flatMap(suspect -> suspect.locations().stream())
          .limit(MOST_NAMED)
          .map(this::locate)
          .forEach(
              place ->
                  out.line(
                      "    "
                          + Places.of(place)
                          + ": two trees may part at `"
                          + place.excerpt()
                          + "`"));
    }
    if (!result.harmless().isEmpty()) {
      out.line("harmless: " + names(result.harmless()));
    }
  }

  private static String names(List<String> rules) {
    return Words.list(rules.stream().map(Words::quoted).toList(), MOST_NAMED, "and");
  }

  private Finding finding(DiagnosticJson diagnostic) {
    List<String> lines = diagnostic.message().lines().toList();
    return new Finding(
        Code.withId(diagnostic.code()).orElseThrow(),
        Arrays.stream(Severity.values())
            .filter(severity -> severity.number() == diagnostic.severity())
            .findFirst()
            .orElseThrow(),
        locate(new LocationJson(diagnostic.uri(), diagnostic.range())),
        lines.get(0),
        lines.subList(1, lines.size()),
        diagnostic.relatedInformation().stream()
            .map(related -> new Finding.Related(locate(related.location()), related.message()))
            .toList(),
        List.of());
  }

  private Location locate(LocationJson location) {
    return locate(location, grammars.of(file));
  }
}
