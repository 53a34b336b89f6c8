package dev.gramlens.lsp;

import static java.util.stream.Collectors.joining;

import dev.gramlens.notation.Notation;
import dev.gramlens.workspace.Snapshot;
import dev.gramlens.workspace.Workspace;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Has the editor watch the files that grammars depend on, and reacts when they change. */
final class DiskChanges {
  static final String SETTINGS_FILE = "gramlens.json";
  private static final String METHOD = "workspace/didChangeWatchedFiles";

  private final Workspace workspace;
  private final Client client;
  private final Diagnostics diagnostics;

  DiskChanges(Workspace workspace, Client client, Diagnostics diagnostics) {
    this.workspace = workspace;
    this.client = client;
    this.diagnostics = diagnostics;
  }

  void register(Routes routes) {
    routes.onNotification(METHOD, DidChangeWatchedFilesParams.class, this::changed);
  }

  void watch() {
    String extensions =
        Arrays.stream(Notation.values())
            .flatMap(notation -> notation.extensions().stream())
            .collect(joining(","));
    List<FileSystemWatcher> watchers =
        Stream.of("**/*.{" + extensions + ",tokens}", "**/" + SETTINGS_FILE)
            .map(glob -> new FileSystemWatcher(Either.forLeft(glob)))
            .toList();
    client.subscribe(METHOD, new DidChangeWatchedFilesRegistrationOptions(watchers));
  }

  /**
   * Checks every open document again: results are cached, so that costs less than reading all the
   * files of a large change to see who depends on them. An open file's text is not the disk's.
   */
  private void changed(DidChangeWatchedFilesParams params) {
    List<String> uris =
        Routes.required(params.getChanges(), "changes").stream()
            .map(change -> Routes.required(change.getUri(), "uri"))
            .toList();
    uris.forEach(workspace::changedOnDisk);
    Snapshot snapshot = workspace.snapshot();
    if (uris.stream().anyMatch(uri -> snapshot.document(uri).isEmpty())) {
      diagnostics.refreshAll();
    }
  }
}
