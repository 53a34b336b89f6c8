package dev.gramlens.lsp;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Threads;
import dev.gramlens.editing.Hovers;
import dev.gramlens.service.Diagnoser;
import dev.gramlens.service.DiagnosticJson;
import dev.gramlens.service.Params;
import dev.gramlens.workspace.Document;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Snapshot;
import dev.gramlens.workspace.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the diagnostics of the open documents current: tier 1 at once, tier 2 in the {@link
 * Background}.
 *
 * <p>Each document has one current {@link Round}, and only that may publish. A newer round cancels
 * it, so edits that queue up are checked once, and no result overtakes a newer one.
 */
final class Diagnostics {
  private record Publication(
      String uri, @Nullable Integer version, List<DiagnosticJson> diagnostics) {}

  private final Workspace workspace;
  private final Client client;
  private final Background background;
  private final PulledDiagnostics pulled;
  private final ManualLinks manual;
  private final Executor foreground =
      Executors.newSingleThreadExecutor(Threads.named("diagnostics"));
  private final Map<String, Round> rounds = new HashMap<>();

  Diagnostics(Workspace workspace, Client client, Background background, PulledDiagnostics pulled) {
    this.pulled = pulled;
    this.workspace = workspace;
    this.client = client;
    this.background = background;
    manual = new ManualLinks(client);
  }

  /** Checks a document that has changed, and then the open documents that depend on it. */
  void refreshFrom(String uri) {
    Snapshot snapshot = workspace.snapshot();
    List<String> dependents = workspace.dependents(uri);
    Stream.concat(Stream.of(uri), dependents.stream())
        .flatMap(changed -> snapshot.document(changed).stream())
        .forEach(document -> start(snapshot, document));
  }

  /** For a change of the settings or on disk, which can also add or remove a code lens. */
  void refreshAll() {
    Snapshot snapshot = workspace.snapshot();
    snapshot.documents().forEach(document -> start(snapshot, document));
    if (!snapshot.documents().isEmpty() && client.supports("workspace.codeLens.refreshSupport")) {
      client.ask("workspace/codeLens/refresh", null, done -> {});
    }
  }

  /**
   * Takes back the diagnostics of a document. One that is closed has no version: if it is opened
   * again, its last one could pass for the new text's.
   */
  synchronized void clear(String uri, @Nullable Integer version) {
    cancel(rounds.remove(uri));
    send(new Publication(uri, version, List.of()));
    pulled.forget(uri);
  }

  synchronized void stop() {
    rounds.values().forEach(this::cancel);
    rounds.clear();
  }

  private synchronized void start(Snapshot snapshot, Document document) {
    // A settings file may be open so that its edits apply, but it is no grammar.
    if (document.source().fileName().equals(DiskChanges.SETTINGS_FILE)) {
      return;
    }
    Round round = new Round(snapshot, document);
    Round previous = rounds.put(document.uri(), round);
    cancel(previous);
    pulled.expect(
        document.uri(), previous == null || previous.document.version() != document.version());
    background.pause();
    foreground.execute(
        () -> {
          try {
            round.runTier1();
          } finally {
            background.resume();
          }
        });
  }

  private void cancel(@Nullable Round round) {
    if (round != null) {
      round.life.cancel();
      background.remove(round);
    }
  }

  private void send(Publication publication) {
    pulled.deliver(publication.uri(), publication.diagnostics());
    if (!pulled.replacesPublishing()) {
      client.send("textDocument/publishDiagnostics", publication);
    }
  }

  /** The check of one document in one snapshot. As a background task it runs tier 2. */
  private final class Round implements Background.Task {
    private final Budget life = Budget.unlimited();
    private final Snapshot snapshot;
    private final Document document;
    private @Nullable List<DiagnosticJson> published;

    Round(Snapshot snapshot, Document document) {
      this.snapshot = snapshot;
      this.document = document;
    }

    void runTier1() {
      if (life.isCancelled()) {
        return;
      }
      try {
        List<Finding> findings =
            Diagnoser.quick(snapshot, GrammarRef.of(document.uri()), limited(life)).findings();
        synchronized (Diagnostics.this) {
          if (publish(findings)) {
            background.add(this);
          }
        }
      } catch (RuntimeException | Error failure) {
        if (!life.isCancelled()) {
          publish(List.of(unchecked(failure)));
        }
      }
    }

    @Override
    public void run(Budget budget) {
      try (Progress progress =
          Progress.ifSlow(client, "Checking " + document.source().fileName())) {
        GrammarRef ref = GrammarRef.of(document.uri());
        Hovers.prepare(snapshot.contexts(ref).get(0), budget);
        publish(
            Diagnoser.full(snapshot, ref, limited(budget).reportingTo(progress::report))
                .findings());
      } catch (RuntimeException | Error failure) {
        if (!budget.isCancelled()) {
          client.log("checking " + document.uri(), failure);
        }
      }
    }

    /**
     * Sends findings that the client does not have yet. Says whether this round is still current.
     */
    private boolean publish(List<Finding> findings) {
      List<DiagnosticJson> diagnostics = manual.diagnostics(findings);
      synchronized (Diagnostics.this) {
        if (!life.isCancelled() && !diagnostics.equals(published)) {
          published = diagnostics;
          send(new Publication(document.uri(), document.version(), diagnostics));
        }
        return !life.isCancelled();
      }
    }

    /** Silence would say that the document is fine. */
    private Finding unchecked(Throwable failure) {
      return new Finding(
          Code.UNSUPPORTED,
          Severity.INFORMATION,
          document.source().at(document.source().line(0)),
          "this file is not checked: " + Failures.describe(failure).getMessage());
    }

    private static Budget limited(Budget budget) {
      return budget.withTimeout(Params.DEFAULT_TIMEOUT_MS);
    }
  }
}
