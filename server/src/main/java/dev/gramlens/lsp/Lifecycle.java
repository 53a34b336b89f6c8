package dev.gramlens.lsp;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Which messages may be handled when, and how the server ends. LSP4J enforces none of it. */
final class Lifecycle {
  private enum Phase {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile Phase phase = Phase.NEW;

  /** Throws the error that answers a request which comes at the wrong time. */
  void admitRequest(String method) {
    boolean initializes = method.equals("initialize");
    if (phase == Phase.SHUT_DOWN) {
      throw Failures.error(ResponseErrorCode.InvalidRequest, "the server has shut down");
    }
    if (phase == Phase.NEW && !initializes) {
      throw Failures.error(ResponseErrorCode.ServerNotInitialized, "send 'initialize' first");
    }
    if (phase == Phase.RUNNING && initializes) {
      throw Failures.error(ResponseErrorCode.InvalidRequest, "the server is already initialized");
    }
  }

  boolean admitsNotification(String method) {
    return phase == Phase.RUNNING || method.equals("exit");
  }

  void start() {
    phase = Phase.RUNNING;
  }

  void shutDown() {
    phase = Phase.SHUT_DOWN;
  }

  void exit() {
    exitStatus.complete(phase == Phase.SHUT_DOWN ? 0 : 1);
  }

  /** Exits when a process ends. One that is not visible, as from inside a container, is ignored. */
  void exitWith(long processId) {
    ProcessHandle.of(processId)
        .ifPresent(
            parent -> {
              var unused = parent.onExit().thenRun(this::exit);
            });
  }

  int awaitExit() {
    return exitStatus.join();
  }
}
