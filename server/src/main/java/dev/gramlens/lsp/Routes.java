package dev.gramlens.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The handler of each method. Handlers are called on the one thread that reads messages, in the
 * order of arrival, so they must never wait: a request takes a snapshot and gives a future.
 */
final class Routes {
  /** Starts the answer to a request. */
  interface RequestHandler<P> {
    CompletableFuture<?> start(P params);
  }

  private final Gson gson;
  private final Map<String, RequestHandler<JsonElement>> requests = new HashMap<>();
  private final Map<String, Consumer<JsonElement>> notifications = new HashMap<>();

  Routes(Gson gson) {
    this.gson = gson;
  }

  <P> void onRequest(String method, Class<P> type, RequestHandler<P> handler) {
    requests.put(method, params -> handler.start(read(params, type)));
  }

  <P> void onNotification(String method, Class<P> type, Consumer<P> handler) {
    notifications.put(method, params -> handler.accept(read(params, type)));
  }

  CompletableFuture<?> request(String method, JsonElement params) {
    RequestHandler<JsonElement> handler = requests.get(method);
    if (handler == null) {
      throw Failures.error(
          ResponseErrorCode.MethodNotFound, "gramlens has no request " + Words.quoted(method));
    }
    return handler.start(params);
  }

  /** Passes a notification on. The protocol lets a server ignore those that it does not know. */
  void notification(String method, JsonElement params) {
    notifications.getOrDefault(method, unknown -> {}).accept(params);
  }

  /** LSP4J leaves null what a client left out, even where the protocol requires it. */
  static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw new InputException("the parameter '" + name + "' is missing");
    }
    return value;
  }

  static String uri(@Nullable TextDocumentIdentifier document) {
    return required(required(document, "textDocument").getUri(), "uri");
  }

  <P> P read(JsonElement params, Class<P> type) {
    if (!params.isJsonObject()) {
      throw new InputException("the parameters must be an object");
    }
    try {
      return type.isInstance(params) ? type.cast(params) : gson.fromJson(params, type);
    } catch (JsonParseException wrongShape) {
      throw new InputException("bad parameters: " + Failures.firstLine(wrongShape));
    }
  }
}
