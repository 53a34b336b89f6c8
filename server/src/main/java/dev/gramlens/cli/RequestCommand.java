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
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import dev.gramlens.workspace.Workspace;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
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

  private final Map<GrammarRef, Model> models = new HashMap<>();

  abstract Request<P, R> request();

  abstract P params();

  abstract void print(R result, Printer out);

  abstract ExitStatus status(R result);

  @Override
  ExitStatus run() {
    return status(answer(request(), params(), this::print));
  }

  final Snapshot snapshot() {
    return snapshot.get();
  }

  /** Runs a request, with progress on a terminal. */
  final <Q extends Params, A> A call(Request<Q, A> request, Q params) {
    try (StatusLine status = new StatusLine(err())) {
      if (Colour.canRedraw("stderr")) {
        status.start();
      }
      return request.call(snapshot(), params, Budget.unlimited().reportingTo(status::report));
    }
  }

  /** Runs a request, and prints its result in the chosen format. */
  final <Q extends Params, A> A answer(
      Request<Q, A> request, Q params, BiConsumer<A, Printer> asText) {
    A result = call(request, params);
    if (format == Format.JSON) {
      out().document(Json.text(result));
    } else {
      asText.accept(result, out());
    }
    return result;
  }

  /** A location of the result in its text, for {@link Places} and {@link FindingPrinter}. */
  final Location locate(LocationJson location, GrammarRef grammar) {
    Source source =
        models
            .computeIfAbsent(grammar, snapshot.get()::model)
            .file(location.uri())
            .orElseThrow()
            .source();
    return source.at(
        new Span(source.offset(location.range().start()), source.offset(location.range().end())));
  }
}
