package dev.gramlens.lsp;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Location;
import dev.gramlens.core.Position;
import dev.gramlens.editing.FileLink;
import dev.gramlens.editing.Occurrence;
import dev.gramlens.editing.Rename;
import dev.gramlens.editing.Target;
import dev.gramlens.service.LocationJson;
import dev.gramlens.service.RangeJson;
import dev.gramlens.workspace.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLinkOptions;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Serves the requests that lead from a name to its other places, or change it in all of them. */
final class NavigationRequests {
  private record Highlight(RangeJson range, DocumentHighlightKind kind) {}

  private record Link(RangeJson range, String target) {}

  private record Prepared(RangeJson range, String placeholder) {}

  private record Replacement(RangeJson range, String newText) {}

  private record Changes(Map<String, List<Replacement>> changes) {}

  /** Answers a request about a position. */
  private interface AtCursor<R> {
    R answer(Snapshot snapshot, String uri, Position cursor);
  }

  private final Jobs jobs;

  NavigationRequests(Jobs jobs) {
    this.jobs = jobs;
  }

  static void announce(ServerCapabilities capabilities, Client client) {
    capabilities.setDefinitionProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setDocumentHighlightProvider(true);
    capabilities.setDocumentLinkProvider(new DocumentLinkOptions(false));
    // The protocol allows the options only for a client that can prepare.
    capabilities.setRenameProvider(
        client.supports("textDocument.rename.prepareSupport")
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
  }

  void register(Routes routes) {
    routes.onRequest(
        "textDocument/definition",
        DefinitionParams.class,
        params -> start(params, NavigationRequests::definitions));
    routes.onRequest("textDocument/references", ReferenceParams.class, this::references);
    routes.onRequest(
        "textDocument/documentHighlight",
        DocumentHighlightParams.class,
        params -> start(params, NavigationRequests::highlights));
    routes.onRequest("textDocument/documentLink", DocumentLinkParams.class, this::links);
    routes.onRequest(
        "textDocument/prepareRename",
        PrepareRenameParams.class,
        params -> start(params, NavigationRequests::prepare));
    routes.onRequest("textDocument/rename", RenameParams.class, this::rename);
  }

  private <R> CompletableFuture<R> start(TextDocumentPositionParams params, AtCursor<R> work) {
    String uri = Routes.uri(params.getTextDocument());
    Position cursor = DocumentSync.position(params.getPosition());
    return jobs.start((snapshot, budget) -> work.answer(snapshot, uri, cursor));
  }

  private static List<LocationJson> definitions(Snapshot snapshot, String uri, Position cursor) {
    return Target.at(snapshot, uri, cursor)
        .map(target -> target.definitions().stream().map(Occurrence::location))
        .orElseGet(() -> FileLink.followed(snapshot, uri, cursor).stream())
        .map(LocationJson::of)
        .toList();
  }

  private CompletableFuture<List<LocationJson>> references(ReferenceParams params) {
    boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
    return start(
        params,
        (snapshot, uri, cursor) ->
            Target.at(snapshot, uri, cursor).stream()
                .flatMap(target -> target.occurrences().stream())
                .filter(place -> all || place.isUse())
                .map(place -> LocationJson.of(place.location()))
                .toList());
  }

  private static List<Highlight> highlights(Snapshot snapshot, String uri, Position cursor) {
    return Target.at(snapshot, uri, cursor).stream()
        .flatMap(target -> target.highlights().stream())
        .map(
            place ->
                new Highlight(
                    RangeJson.of(place.location()),
                    place.isUse() ? DocumentHighlightKind.Read : DocumentHighlightKind.Write))
        .toList();
  }

  private CompletableFuture<List<Link>> links(DocumentLinkParams params) {
    String uri = Routes.uri(params.getTextDocument());
    return jobs.start(
        (snapshot, budget) ->
            FileLink.in(snapshot, uri).stream()
                .map(link -> new Link(RangeJson.of(link.place()), link.target()))
                .toList());
  }

  private static Prepared prepare(Snapshot snapshot, String uri, Position cursor) {
    Location name = renaming(snapshot, uri, cursor).subject();
    return new Prepared(RangeJson.of(name), name.source().text(name.span()));
  }

  private CompletableFuture<Changes> rename(RenameParams params) {
    String newName = Routes.required(params.getNewName(), "newName");
    return start(
        params,
        (snapshot, uri, cursor) -> {
          Rename.Edits edits = renaming(snapshot, uri, cursor).to(newName);
          Map<String, List<Replacement>> byFile = new LinkedHashMap<>();
          for (Location place : edits.places()) {
            byFile
                .computeIfAbsent(place.source().uri(), file -> new ArrayList<>())
                .add(new Replacement(RangeJson.of(place), edits.newText()));
          }
          return new Changes(byFile);
        });
  }

  private static Rename renaming(Snapshot snapshot, String uri, Position cursor) {
    return new Rename(
        Target.at(snapshot, uri, cursor)
            .orElseThrow(
                () ->
                    new InputException(
                        "put the cursor on a rule, token, mode or channel to rename it")));
  }
}
