package dev.gramlens.service;

import com.google.gson.JsonElement;
import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code grammar/generate}: sentences of a grammar, and the number of its trees at a length. */
public final class GenerateRequest
    implements Request<GenerateRequest.Parameters, GenerateRequest.Result> {
  /** The rest of the time is for writing the answer. */
  private static final double SEARCH_SHARE = 0.8;

  /**
   * Which sentences are wanted. {@code index}, {@code shortest} and {@code cover} exclude each
   * other.
   *
   * @param count the most to give; by default 10, or 1 with {@code index}, or all of a cover
   * @param index of the first tree, from 0: a whole number, or a string of decimal digits
   */
  public record Parameters(
      GrammarRef grammar,
      @Nullable Integer count,
      @Nullable Integer length,
      @Nullable JsonElement index,
      boolean shortest,
      boolean cover,
      @Nullable Long timeoutMs,
      @Nullable Long seed)
      implements Params {}

  /**
   * The sentences, and what is known of the others.
   *
   * @param total the number of trees at the given length; null without a length, if time ran out
   *     before it was known, or if it is {@code infinite}
   * @param unfinished time or memory ran out, so there are fewer sentences than were asked for
   */
  public record Result(
      List<SentenceJson> sentences,
      @Nullable String total,
      boolean infinite,
      boolean unfinished,
      List<String> notes) {
    public static final Result UNREAD =
        new Result(List.of(), null, false, true, List.of(Preparation.UNREAD));
  }

  @Override
  public String method() {
    return "grammar/generate";
  }

  @Override
  public Class<Parameters> params() {
    return Parameters.class;
  }

  @Override
  public Result run(Snapshot snapshot, Parameters params, Budget budget) {
    if (params.count() != null && params.count() > Limits.SENTENCES_IN_A_REPLY) {
      throw new InputException(
          "one reply holds at most "
              + Limits.SENTENCES_IN_A_REPLY
              + " sentences; 'gramlens generate' can stream more");
    }
    Budget search = budget.withShareOfTime(SEARCH_SHARE);
    return search
        .prepare(() -> new Generation(snapshot, params))
        .map(generation -> collect(generation, search))
        .orElse(Result.UNREAD);
  }

  private static Result collect(Generation generation, Budget search) {
    List<SentenceJson> sentences =
        Stream.generate(() -> generation.next(search))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    return generation.result(sentences);
  }
}
