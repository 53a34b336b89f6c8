package dev.gramlens.lsp;

import dev.gramlens.service.DiagnosticJson;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DiagnosticRegistrationOptions;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.ServerCapabilities;

/** Holds the latest diagnostics of each open document for {@code textDocument/diagnostic}. */
final class PulledDiagnostics {
  private record Report(String kind, List<DiagnosticJson> items) {}

  private final Client client;

  /** A future is incomplete from an edit until tier 1 has checked it. */
  private final Map<String, CompletableFuture<List<DiagnosticJson>>> latest = new HashMap<>();

  /** What the client has been given since it last changed a document. */
  private final Map<String, List<DiagnosticJson>> given = new HashMap<>();

  PulledDiagnostics(Client client) {
    this.client = client;
  }

  /** A client that cannot be told to ask again would never see tier 2, so it gets publications. */
  boolean replacesPublishing() {
    return client.said("capabilities.textDocument.diagnostic").isJsonObject()
        && (client.supports("workspace.diagnostics.refreshSupport")
            || client.supports("workspace.diagnostic.refreshSupport"));
  }

  void announce(ServerCapabilities capabilities) {
    if (replacesPublishing()) {
      capabilities.setDiagnosticProvider(new DiagnosticRegistrationOptions(true, false));
    }
  }

  void register(Routes routes) {
    routes.onRequest(
        "textDocument/diagnostic",
        DocumentDiagnosticParams.class,
        params -> pull(Routes.uri(params.getTextDocument())));
  }

  /** Makes requests wait for the next delivery. After its own edit, a client asks unprompted. */
  synchronized void expect(String uri, boolean edited) {
    latest.compute(
        uri, (same, known) -> known == null || known.isDone() ? new CompletableFuture<>() : known);
    if (edited) {
      given.remove(uri);
    }
  }

  synchronized void deliver(String uri, List<DiagnosticJson> diagnostics) {
    CompletableFuture<List<DiagnosticJson>> awaited =
        latest.put(uri, CompletableFuture.completedFuture(diagnostics));
    if (awaited != null) {
      awaited.complete(diagnostics);
    }
    if (replacesPublishing() && !given.getOrDefault(uri, diagnostics).equals(diagnostics)) {
      client.ask("workspace/diagnostic/refresh", null, done -> {});
    }
  }

  synchronized void forget(String uri) {
    latest.remove(uri);
    given.remove(uri);
  }

  private synchronized CompletableFuture<Report> pull(String uri) {
    CompletableFuture<List<DiagnosticJson>> diagnostics = latest.get(uri);
    if (diagnostics == null) {
      return CompletableFuture.completedFuture(new Report("full", List.of()));
    }
    // This runs at once or inside a delivery, so under the lock either way.
    return diagnostics.thenApply(
        items -> {
          given.put(uri, items);
          return new Report("full", items);
        });
  }
}
