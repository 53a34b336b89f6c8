package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A client of a real server process. It shares no code with the server. */
final class Editor implements AutoCloseable {
  private static final Gson GSON = new Gson();

  private final Process server;
  private final BlockingQueue<Future<JsonObject>> inbox = new LinkedBlockingQueue<>();
  private final List<JsonObject> unread = new ArrayList<>();
  private volatile Object settings = Map.of();
  private int lastId;

  /** Starts a server, and sends it nothing. */
  Editor(String argument) throws IOException {
    this(new ProcessBuilder(Launcher.path(), argument));
  }

  Editor(ProcessBuilder program) throws IOException {
    server = program.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Thread reader = new Thread(this::read);
    reader.setDaemon(true);
    reader.start();
  }

  /** A server that is ready for work, for a client with the given capabilities in lenient JSON. */
  static Editor initialized(String capabilities) throws IOException {
    Editor editor = new Editor("lsp");
    editor.result("initialize", Map.of("capabilities", JsonParser.parseString(capabilities)));
    editor.tell("initialized", Map.of());
    return editor;
  }

  /** Sets what {@code workspace/configuration} is answered with. */
  void configure(Object newSettings) {
    settings = newSettings;
  }

  void tell(String method, Object params) {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
  }

  /** Sends a request and gives its id. */
  int ask(String method, Object params) {
    send(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params));
    return lastId;
  }

  JsonObject reply(int id) {
    return await(
        message -> !message.has("method") && new JsonPrimitive(id).equals(message.get("id")));
  }

  JsonElement result(String method, Object params) {
    JsonObject reply = reply(ask(method, params));
    assertThat(reply.get("error")).isNull();
    return reply.get("result");
  }

  JsonObject error(String method, Object params) {
    return reply(ask(method, params)).getAsJsonObject("error");
  }

  /** The parameters of the first message of that method which has not been looked at yet. */
  JsonObject next(String method, Predicate<JsonObject> wanted) {
    return await(
            message ->
                new JsonPrimitive(method).equals(message.get("method"))
                    && wanted.test(message.getAsJsonObject("params")))
        .getAsJsonObject("params");
  }

  JsonObject await(Predicate<JsonObject> wanted) {
    for (int at = 0; ; at++) {
      if (at == unread.size()) {
        unread.add(receive());
      }
      if (wanted.test(unread.get(at))) {
        return unread.remove(at);
      }
    }
  }

  synchronized void write(byte[] bytes) {
    try {
      server.getOutputStream().write(bytes);
      server.getOutputStream().flush();
    } catch (IOException stopped) {
      throw new UncheckedIOException(stopped);
    }
  }

  void endInput() throws IOException {
    server.getOutputStream().close();
  }

  /** Closes both streams, as the death of a client does. */
  void vanish() throws IOException {
    server.getInputStream().close();
    endInput();
  }

  int exitStatus() throws InterruptedException {
    return Launcher.exitStatus(server);
  }

  @Override
  public void close() {
    server.destroyForcibly();
  }

  private void send(Object message) {
    write(Wire.frame(GSON.toJson(message)));
  }

  private JsonObject receive() {
    try {
      Future<JsonObject> next = inbox.poll(Launcher.PATIENCE_SECONDS, TimeUnit.SECONDS);
      assertThat(next).as("a message after %s", unread).isNotNull();
      return next.get();
    } catch (InterruptedException | ExecutionException failure) {
      throw new AssertionError("no message after " + unread, failure);
    }
  }

  private void read() {
    try (InputStream in = new BufferedInputStream(server.getInputStream())) {
      while (true) {
        JsonObject message =
            Wire.read(in).orElseThrow(() -> new EOFException("the server stopped"));
        if (message.has("method") && message.has("id")) {
          answer(message);
        }
        inbox.add(CompletableFuture.completedFuture(message));
      }
    } catch (IOException | RuntimeException | AssertionError failure) {
      inbox.add(CompletableFuture.failedFuture(failure));
    }
  }

  private void answer(JsonObject request) {
    JsonObject reply = new JsonObject();
    reply.addProperty("jsonrpc", "2.0");
    reply.add("id", request.get("id"));
    boolean wantsSettings = request.get("method").getAsString().equals("workspace/configuration");
    reply.add("result", wantsSettings ? GSON.toJsonTree(List.of(settings)) : JsonNull.INSTANCE);
    write(Wire.frame(reply.toString()));
  }
}
