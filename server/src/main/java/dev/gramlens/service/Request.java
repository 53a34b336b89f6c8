package dev.gramlens.service;

import com.google.gson.JsonElement;
import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.workspace.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * One {@code grammar/...} request. Its parameters and its result are records that {@link Json}
 * maps.
 */
public interface Request<P extends Params, R> {
  String method();

  Class<P> params();

  /** Whether it may take long, so that it shows progress and background work makes way for it. */
  default boolean searches() {
    return true;
  }

  /**
   * Does the work. Running out of budget gives a weaker answer; bad input, an {@link
   * InputException}.
   */
  R run(Snapshot snapshot, P params, Budget budget);

  /** Runs within the timeout that the parameters give. */
  default R call(Snapshot snapshot, P params, Budget budget) {
    long timeout = params.timeoutOrDefault();
    if (timeout < 0) {
      throw new InputException("the timeout must not be negative, but it is " + timeout);
    }
    return run(snapshot, params, budget.withTimeout(timeout));
  }

  /** Checks parameters that a client has sent, and then does as {@link #call} does. */
  default JsonElement answer(Snapshot snapshot, @Nullable JsonElement params, Budget budget) {
    return Json.tree(call(snapshot, Json.read(params, params()), budget));
  }
}
