package dev.gramlens.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.gramlens.core.Product;
import dev.gramlens.workspace.Uris;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.jspecify.annotations.Nullable;

/** The editor: what it can do, and the way to send it something. No method waits for it. */
final class Client {
  private final Endpoint remote;

  private volatile JsonObject introduction = new JsonObject();

  Client(Endpoint remote) {
    this.remote = remote;
  }

  /** Keeps the parameters of {@code initialize}. They stay JSON: few of them are ever read. */
  void introduce(JsonObject params) {
    introduction = params;
  }

  /** The parameter of {@code initialize} at a dotted path, or JSON's null. */
  JsonElement said(String path) {
    JsonElement value = introduction;
    for (String name : path.split("\\.", -1)) {
      value =
          value instanceof JsonObject object && object.has(name)
              ? object.get(name)
              : JsonNull.INSTANCE;
    }
    return value;
  }

  /** Whether a capability such as "window.workDoneProgress" is set. */
  boolean supports(String capability) {
    return said("capabilities." + capability).equals(new JsonPrimitive(true));
  }

  /** The folders that the editor had open at the start. */
  List<Path> folders() {
    Stream<JsonElement> uris =
        said("workspaceFolders") instanceof JsonArray folders && !folders.isEmpty()
            ? folders.asList().stream()
                .map(folder -> folder instanceof JsonObject named ? named.get("uri") : folder)
            : Stream.of(said("rootUri"));
    return uris.filter(JsonPrimitive.class::isInstance)
        .flatMap(uri -> Uris.path(uri.getAsString()).stream())
        .toList();
  }

  void send(String method, Object params) {
    remote.notify(method, params);
  }

  /** Sends a request. The reader thread calls {@code then}, unless the answer is an error. */
  void ask(String method, @Nullable Object params, Consumer<JsonElement> then) {
    var unused =
        remote
            .request(method, params)
            .thenAccept(
                answer ->
                    shielded(
                        method,
                        () ->
                            then.accept(
                                answer instanceof JsonElement json ? json : JsonNull.INSTANCE)));
  }

  /** Registers for a notification of the workspace, if the client lets servers do that. */
  void subscribe(String method, Object options) {
    if (supports(method.replace('/', '.') + ".dynamicRegistration")) {
      ask(
          "client/registerCapability",
          new RegistrationParams(List.of(new Registration(method, method, options))),
          registered -> {});
    }
  }

  /** Runs work that answers no request, so that the log is the only place for its failure. */
  void shielded(String what, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error failure) {
      log(what, failure);
    }
  }

  void log(String what, Throwable failure) {
    send(
        "window/logMessage",
        new MessageParams(
            MessageType.Error, what + " failed: " + Failures.describe(failure).getMessage()));
  }

  void warn(String problem) {
    send(
        "window/showMessage",
        new MessageParams(MessageType.Warning, Product.NAME + ": " + problem));
  }
}
