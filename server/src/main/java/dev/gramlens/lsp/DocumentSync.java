package dev.gramlens.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import dev.gramlens.core.Position;
import dev.gramlens.core.Words;
import dev.gramlens.workspace.Document;
import dev.gramlens.workspace.TextChange;
import dev.gramlens.workspace.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** Mirrors the editor's open documents in the workspace. */
final class DocumentSync {
  /** The changes stay JSON at first, so that their document is known if they cannot be read. */
  private record Edit(
      @Nullable VersionedTextDocumentIdentifier textDocument,
      @Nullable List<JsonElement> contentChanges) {}

  private final Workspace workspace;
  private final Client client;
  private final Diagnostics diagnostics;

  /** The language of each document whose text is not known, because a change to it was faulty. */
  private final Map<String, String> lost = new HashMap<>();

  DocumentSync(Workspace workspace, Client client, Diagnostics diagnostics) {
    this.workspace = workspace;
    this.client = client;
    this.diagnostics = diagnostics;
  }

  static TextDocumentSyncOptions options() {
    TextDocumentSyncOptions options = new TextDocumentSyncOptions();
    options.setOpenClose(true);
    options.setChange(TextDocumentSyncKind.Incremental);
    options.setSave(true);
    return options;
  }

  void register(Routes routes) {
    routes.onNotification(
        "textDocument/didOpen",
        DidOpenTextDocumentParams.class,
        params -> open(Routes.required(params.getTextDocument(), "textDocument")));
    routes.onNotification("textDocument/didChange", Edit.class, edit -> change(edit, routes));
    routes.onNotification(
        "textDocument/didSave",
        DidSaveTextDocumentParams.class,
        params -> save(Routes.uri(params.getTextDocument())));
    routes.onNotification(
        "textDocument/didClose",
        DidCloseTextDocumentParams.class,
        params -> close(Routes.uri(params.getTextDocument()), null));
  }

  private void open(TextDocumentItem item) {
    String uri = Routes.required(item.getUri(), "uri");
    workspace.open(
        uri,
        requireNonNullElse(item.getLanguageId(), ""),
        item.getVersion(),
        Routes.required(item.getText(), "text"));
    lost.remove(uri);
    diagnostics.refreshFrom(uri);
  }

  private void change(Edit edit, Routes routes) {
    VersionedTextDocumentIdentifier document = Routes.required(edit.textDocument(), "textDocument");
    String uri = Routes.uri(document);
    int version = requireNonNullElse(document.getVersion(), 0);
    try {
      List<TextChange> changes =
          Routes.required(edit.contentChanges(), "contentChanges").stream()
              .map(change -> textChange(routes.read(change, TextDocumentContentChangeEvent.class)))
              .toList();
      if (lost.containsKey(uri) && changes.stream().anyMatch(change -> change.start() == null)) {
        workspace.open(uri, requireNonNull(lost.remove(uri)), version, "");
      }
      workspace.change(uri, version, changes);
    } catch (RuntimeException | Error failure) {
      workspace.snapshot().document(uri).ifPresent(open -> lose(open, version));
      throw failure;
    }
    diagnostics.refreshFrom(uri);
  }

  /** Later changes would apply to the wrong text, so the document waits for its whole text. */
  private void lose(Document document, int version) {
    close(document.uri(), version);
    lost.put(document.uri(), document.languageId());
    client.warn(
        "an edit of "
            + Words.visible(document.source().fileName())
            + " could not be applied; reopen the file to have it checked");
  }

  /** For an editor that watches no files, this is the moment to notice other changes on disk. */
  private void save(String uri) {
    workspace.changedOnDisk(uri);
    diagnostics.refreshFrom(uri);
  }

  private void close(String uri, @Nullable Integer version) {
    lost.remove(uri);
    workspace.close(uri);
    diagnostics.clear(uri, version);
    diagnostics.refreshFrom(uri);
  }

  private static TextChange textChange(TextDocumentContentChangeEvent change) {
    String text = Routes.required(change.getText(), "text");
    Range range = change.getRange();
    return range == null
        ? TextChange.whole(text)
        : new TextChange(position(range.getStart()), position(range.getEnd()), text);
  }

  static Position position(org.eclipse.lsp4j.@Nullable Position given) {
    org.eclipse.lsp4j.Position position = Routes.required(given, "position");
    return new Position(position.getLine(), position.getCharacter());
  }
}
