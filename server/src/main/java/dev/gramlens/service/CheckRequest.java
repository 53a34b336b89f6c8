package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code grammar/check}: the diagnostics of one file, once every tier is done. */
public final class CheckRequest implements Request<CheckRequest.Parameters, CheckRequest.Result> {
  /** The rest of the time is for sorting and writing the diagnostics. */
  private static final double SEARCH_SHARE = 0.95;

  /** The file to check. */
  public record Parameters(GrammarRef grammar, @Nullable Long timeoutMs, @Nullable Long seed)
      implements Params {}

  /** The diagnostics, the names of the analyses that ran out of time, and how files were read. */
  public record Result(
      List<DiagnosticJson> diagnostics, List<String> unfinished, List<DialectJson> dialects) {
    public static Result of(Diagnosis diagnosis, List<DialectJson> dialects) {
      return new Result(DiagnosticJson.of(diagnosis.findings()), diagnosis.unfinished(), dialects);
    }
  }

  @Override
  public String method() {
    return "grammar/check";
  }

  @Override
  public Class<Parameters> params() {
    return Parameters.class;
  }

  @Override
  public Result run(Snapshot snapshot, Parameters params, Budget budget) {
    Budget search = budget.withShareOfTime(SEARCH_SHARE);
    if (!Diagnoser.isReadInTime(snapshot, params.grammar(), budget)) {
      return Result.of(Diagnosis.UNREAD, List.of());
    }
    return Result.of(
        Diagnoser.full(snapshot, params.grammar(), search),
        DialectJson.of(snapshot.file(params.grammar())));
  }
}
