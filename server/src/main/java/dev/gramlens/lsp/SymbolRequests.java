package dev.gramlens.lsp;

import dev.gramlens.core.Position;
import dev.gramlens.editing.Calls;
import dev.gramlens.editing.Heading;
import dev.gramlens.editing.Outline;
import dev.gramlens.editing.Symbol;
import dev.gramlens.editing.Target;
import dev.gramlens.service.LocationJson;
import dev.gramlens.service.RangeJson;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.jspecify.annotations.Nullable;

/** Serves the requests that list definitions: of a file, of the workspace, or by their calls. */
final class SymbolRequests {
  /** Both a symbol of a document and an item of a call hierarchy. */
  private record Item(
      String name,
      SymbolKind kind,
      String detail,
      @Nullable String uri,
      RangeJson range,
      RangeJson selectionRange,
      @Nullable List<Item> children) {}

  private record Located(String name, SymbolKind kind, LocationJson location) {}

  private record Incoming(Item from, List<RangeJson> fromRanges) {}

  private record Outgoing(Item to, List<RangeJson> fromRanges) {}

  private final Jobs jobs;
  private final Client client;

  SymbolRequests(Jobs jobs, Client client) {
    this.jobs = jobs;
    this.client = client;
  }

  static void announce(ServerCapabilities capabilities) {
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setWorkspaceSymbolProvider(true);
    capabilities.setCallHierarchyProvider(true);
  }

  void register(Routes routes) {
    routes.onRequest("textDocument/documentSymbol", DocumentSymbolParams.class, this::outline);
    routes.onRequest("workspace/symbol", WorkspaceSymbolParams.class, this::search);
    routes.onRequest(
        "textDocument/prepareCallHierarchy", CallHierarchyPrepareParams.class, this::roots);
    routes.onRequest(
        "callHierarchy/incomingCalls",
        CallHierarchyIncomingCallsParams.class,
        params -> calls(params.getItem(), Calls::incoming, Incoming::new));
    routes.onRequest(
        "callHierarchy/outgoingCalls",
        CallHierarchyOutgoingCallsParams.class,
        params -> calls(params.getItem(), Calls::outgoing, Outgoing::new));
  }

  private CompletableFuture<List<?>> outline(DocumentSymbolParams params) {
    String uri = Routes.uri(params.getTextDocument());
    boolean nested =
        client.supports("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");
    return jobs.start(
        (snapshot, budget) -> {
          Stream<Heading> headings = Outline.of(snapshot, uri).stream();
          return nested
              ? headings.map(SymbolRequests::nested).toList()
              : headings.flatMap(Heading::flattened).map(SymbolRequests::located).toList();
        });
  }

  private CompletableFuture<List<Located>> search(WorkspaceSymbolParams params) {
    String query = Routes.required(params.getQuery(), "query");
    return jobs.start(
        (snapshot, budget) ->
            Outline.search(snapshot, client.folders(), query, budget).stream()
                .map(SymbolRequests::located)
                .toList());
  }

  private CompletableFuture<List<Item>> roots(CallHierarchyPrepareParams params) {
    String uri = Routes.uri(params.getTextDocument());
    Position cursor = DocumentSync.position(params.getPosition());
    return jobs.start(
        (snapshot, budget) ->
            Target.at(snapshot, uri, cursor).stream()
                .flatMap(target -> Calls.roots(target).stream())
                .map(SymbolRequests::callable)
                .toList());
  }

  private <R> CompletableFuture<List<R>> calls(
      @Nullable CallHierarchyItem given,
      Function<Target, List<Calls.Call>> direction,
      BiFunction<Item, List<RangeJson>, R> result) {
    CallHierarchyItem item = Routes.required(given, "item");
    String uri = Routes.required(item.getUri(), "uri");
    String name = Routes.required(item.getName(), "name");
    return jobs.start(
        (snapshot, budget) ->
            Target.named(snapshot, uri, name).stream()
                .flatMap(target -> direction.apply(target).stream())
                .map(
                    call ->
                        result.apply(
                            callable(call.other()),
                            call.places().stream().map(RangeJson::of).toList()))
                .toList());
  }

  private static Item nested(Heading heading) {
    return item(heading, null, heading.children().stream().map(SymbolRequests::nested).toList());
  }

  private static Item callable(Heading heading) {
    return item(heading, heading.name().source().uri(), null);
  }

  private static Item item(Heading heading, @Nullable String uri, @Nullable List<Item> children) {
    Symbol symbol = heading.symbol();
    return new Item(
        symbol.name(),
        kind(symbol),
        symbol.kind().name().toLowerCase(Locale.ROOT),
        uri,
        RangeJson.of(heading.whole()),
        RangeJson.of(heading.name()),
        children);
  }

  private static Located located(Heading heading) {
    return new Located(
        heading.symbol().name(), kind(heading.symbol()), LocationJson.of(heading.whole()));
  }

  private static SymbolKind kind(Symbol symbol) {
    return switch (symbol.kind()) {
      case RULE, UNDEFINED -> SymbolKind.Function;
      case TOKEN, LITERAL -> SymbolKind.Constant;
      case FRAGMENT -> SymbolKind.Field;
      case MODE -> SymbolKind.Namespace;
      case CHANNEL -> SymbolKind.Property;
    };
  }
}
