package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.editing.Lens;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Snapshot;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code grammar/reference}: what the settings say that a grammar should be compared with. */
public final class ReferenceRequest
    implements Request<ReferenceRequest.Parameters, ReferenceRequest.Result> {
  /** The grammar, of which only the URI counts. */
  public record Parameters(GrammarRef grammar, @Nullable Long timeoutMs, @Nullable Long seed)
      implements Params {}

  /**
   * The parameters of {@link CompareRequest} with these names; null where none is configured.
   *
   * @param unfinished time ran out before the grammar was read
   */
  public record Result(
      @Nullable GrammarRef reference, @Nullable String require, boolean unfinished) {}

  @Override
  public String method() {
    return "grammar/reference";
  }

  @Override
  public Class<Parameters> params() {
    return Parameters.class;
  }

  @Override
  public boolean searches() {
    return false;
  }

  @Override
  public Result run(Snapshot snapshot, Parameters params, Budget budget) {
    return budget
        .prepare(() -> find(snapshot, params.grammar().uri()))
        .orElseGet(() -> new Result(null, null, true));
  }

  private static Result find(Snapshot snapshot, String uri) {
    if (Lens.reference(snapshot.model(GrammarRef.of(uri))).isEmpty()) {
      return new Result(null, null, false);
    }
    CompareRequest.Parameters comparison =
        EditorComparison.withReference(snapshot, uri, Optional.empty()).params();
    return new Result(comparison.reference(), comparison.require(), false);
  }
}
