package dev.gramlens.cli;

import static java.util.stream.Collectors.joining;

import com.google.gson.GsonBuilder;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Position;
import dev.gramlens.core.Product;
import dev.gramlens.core.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Findings as a SARIF 2.1.0 log, which code-scanning services read. */
final class Sarif {
  private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

  private record Log(
      @com.google.gson.annotations.SerializedName("$schema") String schema,
      String version,
      List<Run> runs) {}

  private record Run(
      Analyser tool, List<Invocation> invocations, String columnKind, List<Result> results) {}

  private record Analyser(Driver driver) {}

  private record Driver(String name, String version, List<Descriptor> rules) {}

  private record Descriptor(String id, Message shortDescription) {}

  private record Invocation(
      boolean executionSuccessful, List<Notification> toolExecutionNotifications) {}

  private record Notification(String level, Message message) {}

  private record Result(
      String ruleId,
      String level,
      Message message,
      List<Place> locations,
      List<Place> relatedLocations) {}

  private record Message(String text) {}

  private record Place(
      @Nullable Integer id, PhysicalPlace physicalLocation, @Nullable Message message) {}

  private record PhysicalPlace(Artifact artifactLocation, Region region) {}

  private record Artifact(String uri) {}

  private record Region(int startLine, int startColumn, int endLine, int endColumn) {}

  private Sarif() {}

  /** The log of a run that found {@code findings} and could not check what {@code failures} say. */
  static String of(List<Finding> findings, List<String> failures) {
    List<Descriptor> rules =
        Arrays.stream(Code.values())
            .map(code -> new Descriptor(code.id(), message(code.summary())))
            .toList();
    Invocation invocation =
        new Invocation(
            failures.isEmpty(),
            failures.stream().map(failure -> new Notification("error", message(failure))).toList());
    Run run =
        new Run(
            new Analyser(new Driver(Product.NAME, Product.version(), rules)),
            List.of(invocation),
            "utf16CodeUnits",
            findings.stream().map(Sarif::result).toList());
    return new GsonBuilder()
        .setPrettyPrinting()
        .disableHtmlEscaping()
        .create()
        .toJson(new Log(SCHEMA, "2.1.0", List.of(run)));
  }

  private static Result result(Finding finding) {
    List<Place> related = new ArrayList<>();
    for (Finding.Related other : finding.related()) {
      related.add(
          new Place(related.size() + 1, physical(other.location()), message(other.message())));
    }
    String text =
        Stream.concat(Stream.of(finding.message()), finding.details().stream())
            .collect(joining("\n"));
    return new Result(
        finding.code().id(),
        level(finding.severity()),
        message(text),
        List.of(new Place(null, physical(finding.location()), null)),
        related);
  }

  private static String level(Severity severity) {
    return switch (severity) {
      case ERROR -> "error";
      case WARNING -> "warning";
      case INFORMATION, HINT -> "note";
    };
  }

  /** In a SARIF message, square brackets make a link and braces a placeholder, unless escaped. */
  private static Message message(String text) {
    return new Message(text.replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0"));
  }

  private static PhysicalPlace physical(Location place) {
    Position start = place.start();
    Position end = place.end();
    return new PhysicalPlace(
        new Artifact(relative(place.source().uri())),
        new Region(start.line() + 1, start.character() + 1, end.line() + 1, end.character() + 1));
  }

  private static String relative(String uri) {
    String here = Path.of("").toAbsolutePath().toUri().toString();
    // A colon in the first segment would read as a scheme.
    return uri.startsWith(here) ? uri.substring(here.length()).replace(":", "%3A") : uri;
  }
}
