package dev.gramlens.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * The language server as an editor sees it: a process, within a heap of 512 MB, that has been
 * initialized.
 */
final class ServerProcess implements AutoCloseable {
  private static final Gson GSON = new Gson();
  private static final String LENGTH = "Content-Length: ";

  private final Process process;
  private int lastId;
  private Stopwatch sinceSending = new Stopwatch();
  private double millisToLastMessage;

  ServerProcess() throws IOException {
    ProcessBuilder command = new ProcessBuilder(Processes.gramlens("lsp"));
    command.environment().putIfAbsent("GRAMLENS_OPTS", "-Xmx512m");
    process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    ask("initialize", Map.of("capabilities", Map.of()));
    tell("initialized", Map.of());
  }

  void tell(String method, Map<String, ?> parameters) throws IOException {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", parameters));
  }

  /** Sends a request, and gives its id. */
  int start(String method, Map<String, ?> parameters) throws IOException {
    send(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", parameters));
    return lastId;
  }

  /** Sends a request and waits for its result. */
  void ask(String method, Map<String, ?> parameters) throws IOException {
    int id = start(method, parameters);
    JsonObject reply = await(message -> isReply(message, id));
    if (reply.has("error")) {
      throw new IOException(method + " failed: " + reply.get("error"));
    }
  }

  void awaitDiagnostics(int version) throws IOException {
    await(
        message ->
            new JsonPrimitive("textDocument/publishDiagnostics").equals(message.get("method"))
                && new JsonPrimitive(version)
                    .equals(message.getAsJsonObject("params").get("version")));
  }

  /** From sending the last message to receiving the last one, without the time for their JSON. */
  double millisToLastMessage() {
    return millisToLastMessage;
  }

  /**
   * Waits for the reply to a cancelled request and for the end of its progress; gives the time of
   * the latter, unless it had finished before.
   */
  OptionalDouble awaitCancellation(int id, String token) throws IOException {
    OptionalDouble ended = OptionalDouble.empty();
    JsonObject reply = null;
    while (reply == null || ended.isEmpty()) {
      JsonObject message = read();
      if (isReply(message, id)) {
        reply = message;
      } else if (message.get("params") instanceof JsonObject params
          && new JsonPrimitive(token).equals(params.get("token"))
          && new JsonPrimitive("end").equals(params.getAsJsonObject("value").get("kind"))) {
        ended = OptionalDouble.of(millisToLastMessage);
      }
    }
    return reply.has("error") ? ended : OptionalDouble.empty();
  }

  private static boolean isReply(JsonObject message, int id) {
    return !message.has("method") && message.get("id").getAsInt() == id;
  }

  double cpuMillis() {
    return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e6;
  }

  /**
   * The size of the live objects. A histogram of classes collects the garbage, and ends in their
   * total.
   */
  double heapMegabytes() throws IOException {
    Process histogram =
        new ProcessBuilder(
                Processes.jdk("jcmd"), Long.toString(process.pid()), "GC.class_histogram")
            .start();
    String text = new String(histogram.getInputStream().readAllBytes(), UTF_8).strip();
    return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1)) / 1e6;
  }

  private void send(Map<String, ?> message) throws IOException {
    byte[] body = GSON.toJson(message).getBytes(UTF_8);
    sinceSending = new Stopwatch();
    OutputStream out = process.getOutputStream();
    out.write((LENGTH + body.length + "\r\n\r\n").getBytes(UTF_8));
    out.write(body);
    out.flush();
  }

  private JsonObject await(Predicate<JsonObject> isWanted) throws IOException {
    JsonObject message = read();
    while (!isWanted.test(message)) {
      message = read();
    }
    return message;
  }

  private JsonObject read() throws IOException {
    InputStream in = process.getInputStream();
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException("the server has ended");
      }
      header.append((char) next);
    }
    byte[] body = in.readNBytes(Integer.parseInt(header.substring(LENGTH.length()).strip()));
    millisToLastMessage = sinceSending.millis();
    return JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject();
  }

  @Override
  public void close() {
    process.destroy();
  }
}
