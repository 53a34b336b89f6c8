package dev.gramlens.cli;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Location;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.service.Json;
import dev.gramlens.service.LocationJson;
import dev.gramlens.service.Params;
import dev.gramlens.service.Request;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Snapshot;
import dev.gramlens.workspace.Workspace;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that runs one request, and prints its result as text or as JSON. */
abstract class RequestCommand<P extends Params, R> extends Subcommand {
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      order = 60,
      paramLabel = "FORMAT",
      description = "text (default) or json.")
  Format format = Format.TEXT;

  @Mixin SearchOptions search = new SearchOptions();

  private final Lazy<Snapshot> snapshot = new Lazy<>(() -> new Workspace().snapshot());

  abstract Request<P, R> request();

  abstract P params();

  abstract void print(R result, Printer out);

  abstract ExitStatus status(R result);

  @Override
  final ExitStatus run() {
    R result = request().call(snapshot.get(), params(), Budget.unlimited());
    if (format == Format.JSON) {
      out().document(Json.text(result));
    } else {
      print(result, out());
    }
    return status(result);
  }

  /** A location of the result in its text, for {@link Places} and {@link FindingPrinter}. */
  final Location locate(LocationJson location, GrammarRef grammar) {
    Source source = snapshot.get().model(grammar).file(location.uri()).orElseThrow().source();
    return source.at(
        new Span(source.offset(location.range().start()), source.offset(location.range().end())));
  }
}
