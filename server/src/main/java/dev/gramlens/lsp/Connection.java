package dev.gramlens.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.gramlens.core.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.IdentifiableMessage;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * JSON-RPC on a pair of streams. It keeps the lifecycle, answers even what it cannot parse, and
 * lets no handler end the thread that reads.
 */
final class Connection {
  /** LSP4J drops an answer whose type it does not know, so every answer is read as plain JSON. */
  private static final JsonRpcMethod ANY = JsonRpcMethod.request("$/any", JsonElement.class);

  /** Held here, because a logger that nothing refers to loses its filter. */
  private static final Logger LIBRARY_LOG = Logger.getLogger(RemoteEndpoint.class.getName());

  static {
    LIBRARY_LOG.setFilter(entry -> !isRoutine(entry));
  }

  private final MessageJsonHandler json =
      new MessageJsonHandler(
          Map.of(ANY.getMethodName(), ANY),
          gson ->
              gson.disableHtmlEscaping()
                  .registerTypeAdapter(Verbatim.class, new Verbatim.Writer()));
  private final Routes routes = new Routes(json.getGson());
  private final Lifecycle lifecycle;
  private final MessageConsumer output;
  private final RemoteEndpoint remote;
  private final Client client;

  Connection(OutputStream out, Lifecycle lifecycle) {
    this.lifecycle = lifecycle;
    output = new StreamMessageConsumer(new BufferedOutputStream(out), json);
    remote = new RemoteEndpoint(output, new Dispatcher(), Failures::describe);
    remote.setJsonHandler(json);
    json.setMethodProvider(id -> ANY.getMethodName());
    client = new Client(remote);
  }

  Routes routes() {
    return routes;
  }

  Client client() {
    return client;
  }

  /** Handles messages until the input ends. */
  void listen(InputStream in) {
    Frames frames = new Frames(in);
    while (true) {
      try {
        remote.consume(parse(frames.next()));
      } catch (IOException ended) {
        return;
      } catch (MessageIssueException faulty) {
        if (faulty.getRpcMessage() instanceof IdentifiableMessage withId) {
          remote.handle(withId, faulty.getIssues());
        } else {
          refuse(faulty);
        }
      } catch (RuntimeException | OutOfMemoryError faulty) {
        refuse(faulty);
      }
    }
  }

  /** Editors show the log as errors, but a cancellation may cross its reply, and a client leave. */
  private static boolean isRoutine(LogRecord entry) {
    return String.valueOf(entry.getMessage()).startsWith("Unmatched cancel")
        || (entry.getThrown() instanceof JsonRpcException failure
            && failure.getCause() instanceof IOException);
  }

  private Message parse(String body) {
    Message message = json.parseMessage(body);
    if (message == null) {
      throw new InputException("it is empty");
    }
    return message;
  }

  /** Answers a message whose id is not known. */
  private void refuse(Throwable fault) {
    String reason = "cannot read the message: " + Failures.firstLine(fault);
    ResponseMessage reply = new ResponseMessage();
    reply.setError(new ResponseError(ResponseErrorCode.ParseError, reason, null));
    output.consume(reply);
  }

  private final class Dispatcher implements Endpoint {
    @Override
    public CompletableFuture<?> request(String method, @Nullable Object params) {
      try {
        lifecycle.admitRequest(method);
        return routes.request(method, tree(params));
      } catch (RuntimeException | Error failure) {
        return CompletableFuture.failedFuture(failure);
      }
    }

    @Override
    public void notify(String method, @Nullable Object params) {
      if (lifecycle.admitsNotification(method)) {
        client.shielded(method, () -> routes.notification(method, tree(params)));
      }
    }

    private JsonElement tree(@Nullable Object params) {
      if (params == null) {
        return new JsonObject();
      }
      return params instanceof JsonElement tree ? tree : json.getGson().toJsonTree(params);
    }
  }
}
