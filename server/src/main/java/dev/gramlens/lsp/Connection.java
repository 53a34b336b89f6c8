package dev.gramlens.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.gramlens.core.Words;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * JSON-RPC on a pair of streams. It keeps the lifecycle, answers even what it cannot parse, and
 * lets no handler end the thread that reads.
 */
final class Connection {
  private final MessageJsonHandler json =
      new MessageJsonHandler(
          Map.of(), gson -> gson.registerTypeAdapter(Verbatim.class, new Verbatim.Writer()));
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
    json.setMethodProvider(remote);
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
    try (Frames frames = new Frames(new BufferedInputStream(in))) {
      frames.listen(this::consume);
    }
  }

  private void consume(Message message) {
    if (message == null) {
      refuse("the message is empty");
    } else {
      remote.consume(message);
    }
  }

  private void handleIssues(Message message, List<MessageIssue> issues) {
    if (message instanceof RequestMessage || message instanceof ResponseMessage) {
      remote.handle(message, issues);
    } else {
      refuse("the message is not valid JSON-RPC");
    }
  }

  /** Answers a message whose id is not known. */
  private void refuse(String reason) {
    ResponseMessage reply = new ResponseMessage();
    reply.setError(new ResponseError(ResponseErrorCode.ParseError, reason, null));
    output.consume(reply);
  }

  private final class Frames extends StreamMessageProducer {
    Frames(InputStream in) {
      super(in, json, Connection.this::handleIssues);
    }

    @Override
    protected boolean handleMessage(InputStream in, Headers headers) {
      try {
        return super.handleMessage(in, headers);
      } catch (StackOverflowError | OutOfMemoryError tooMuch) {
        refuse("the message is too large or too deeply nested");
        return true;
      }
    }

    @Override
    protected void fireError(Throwable failure) {
      refuse(
          "cannot read the message: "
              + Words.shorten(
                  String.valueOf(failure.getMessage()).lines().findFirst().orElse(""), 200));
    }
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
      try {
        if (lifecycle.admitsNotification(method)) {
          routes.notification(method, tree(params));
        }
      } catch (RuntimeException | Error failure) {
        client.log(method + " failed: " + Failures.describe(failure).getMessage());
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
