package dev.gramlens.benchmarks;

import dev.gramlens.core.Position;
import dev.gramlens.core.Source;
import dev.gramlens.grammar.Rule;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Opens a grammar in a server, and by turns types and deletes an undefined name in a random rule.
 */
final class Typist {
  private final ServerProcess server;
  private final String uri;
  private final List<Position> ruleNames;
  private final List<Position> spots;
  private final Random random = new Random(1);
  private int version = 1;
  private Position spot;
  private String typed = "";

  Typist(ServerProcess server, Path grammar) throws IOException {
    this.server = server;
    Model model = new Workspace().snapshot().model(GrammarRef.of(grammar));
    Source source = model.source();
    uri = source.uri();
    List<Rule> rules =
        model.grammar().rules().stream().filter(rule -> rule.source().uri().equals(uri)).toList();
    ruleNames = rules.stream().map(rule -> source.position(rule.nameSpan().start())).toList();
    spots = rules.stream().map(rule -> source.position(rule.body().span().start())).toList();
    spot = spots.get(0);
    server.tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "languageId", "antlr4", "version", version, "text", source.text())));
    server.awaitDiagnostics(version);
  }

  /** Makes one edit, and gives the time until its diagnostics arrive. */
  double edit() throws IOException {
    if (typed.isEmpty()) {
      spot = spots.get(random.nextInt(spots.size()));
    }
    Position end = new Position(spot.line(), spot.character() + typed.length());
    // A new name each time, so that a cache without a bound would show.
    typed = typed.isEmpty() ? "typo" + version + " " : "";
    Stopwatch stopwatch = new Stopwatch();
    server.tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "version", ++version),
            "contentChanges",
            List.of(Map.of("range", Map.of("start", spot, "end", end), "text", typed))));
    server.awaitDiagnostics(version);
    return stopwatch.millis();
  }

  /** Sends a request about the name of a random rule, and gives the time until its reply. */
  double ask(String method) throws IOException {
    Stopwatch stopwatch = new Stopwatch();
    server.ask(
        method,
        Map.of(
            "textDocument",
            Map.of("uri", uri),
            "position",
            ruleNames.get(random.nextInt(ruleNames.size()))));
    return stopwatch.millis();
  }
}
