package dev.gramlens.lsp;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Threads;
import dev.gramlens.workspace.Snapshot;
import dev.gramlens.workspace.Workspace;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;

/** Answers requests off the reader thread, each from the snapshot at which it arrived. */
final class Jobs {
  private final Workspace workspace;

  /** A thread for each request, so that none waits behind a long search. */
  private final Executor threads = Executors.newCachedThreadPool(Threads.named("request"));

  Jobs(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Starts work that always runs. Cancelling the future, as the client can, cancels its budget. */
  <R> CompletableFuture<R> start(BiFunction<Snapshot, Budget, R> work) {
    Snapshot snapshot = workspace.snapshot();
    Budget budget = Budget.unlimited();
    CompletableFuture<R> answer = new CompletableFuture<>();
    var unused = answer.whenComplete((result, failure) -> budget.cancel());
    threads.execute(
        () -> {
          try {
            answer.complete(work.apply(snapshot, budget));
          } catch (RuntimeException | Error failure) {
            answer.completeExceptionally(failure);
          }
        });
    return answer;
  }
}
