package dev.gramlens.service;

import static java.util.Objects.requireNonNullElse;

import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Words;
import dev.gramlens.parsing.Earley;
import dev.gramlens.synthesis.Bounds;
import dev.gramlens.synthesis.GramText;
import dev.gramlens.synthesis.NearMisses;
import dev.gramlens.synthesis.Problem;
import dev.gramlens.synthesis.Solution;
import dev.gramlens.synthesis.Synthesis;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code grammar/synthesize}: an LL(k) grammar, or additions to one, from examples. */
public final class SynthesizeRequest
    implements Request<SynthesizeRequest.Parameters, SynthesizeRequest.Result> {
  /** The rest of the time is for the second check and the table. */
  private static final double SEARCH_SHARE = 0.9;

  private static final double NEAR_MISS_SHARE = 0.75;
  private static final int USUAL_BODY_LENGTH = 6;
  private static final int USUAL_ADDED_BODY_LENGTH = 8;

  /** The examples and the upper bounds. With a sketch, the bounds are on what is added. */
  public record Parameters(
      List<List<String>> accept,
      @Nullable List<List<String>> reject,
      @Nullable Integer productions,
      @Nullable Integer nonterminals,
      @Nullable Integer bodyLength,
      @Nullable Integer k,
      @Nullable GrammarRef sketch,
      @Nullable Long timeoutMs,
      @Nullable Long seed)
      implements Params {}

  /**
   * The answer.
   *
   * @param verdict {@code found}, {@code none} or {@code unknown}
   * @param additions null without a sketch
   * @param smallest whether fewer productions were shown not to be enough
   */
  public record Result(
      String verdict,
      int k,
      @Nullable String grammar,
      @Nullable TableJson table,
      @Nullable List<Solution.Addition> additions,
      boolean smallest,
      List<String> notes) {
    static Result without(String verdict, int k, String note) {
      return new Result(verdict, k, null, null, null, false, List.of(note));
    }
  }

  @Override
  public String method() {
    return "grammar/synthesize";
  }

  @Override
  public Class<Parameters> params() {
    return Parameters.class;
  }

  @Override
  public Result run(Snapshot snapshot, Parameters params, Budget budget) {
    int k = within("k", params.k(), 1, 1, Limits.SYNTHESIZED_LOOKAHEAD);
    Bounds bounds = bounds(params);
    return budget
        .prepare(() -> SynthesisTask.of(snapshot, params, k))
        .flatMap(
            task -> budget.run(same -> Optional.of(solve(snapshot, params, task, bounds, budget))))
        .orElseGet(() -> Result.without("unknown", k, "Time or memory ran out."));
  }

  private static Result solve(
      Snapshot snapshot, Parameters params, SynthesisTask task, Bounds bounds, Budget budget) {
    Problem problem = task.problem();
    int k = problem.k();
    if (task.sketch().isPresent()) {
      if (!Synthesis.canExtend(problem.sketch(), k, budget)) {
        throw new InputException(
            "the sketch is not LL("
                + k
                + "), and no addition can mend that; 'gramlens check' shows why");
      }
      Earley parser = new Earley(problem.sketch());
      Optional<Ints> tooMuch =
          problem.reject().stream().filter(word -> parser.accepts(word, budget)).findFirst();
      if (tooMuch.isPresent()) {
        return Result.without(
            "none",
            k,
            "The sketch already accepts a rejected example: "
                + GramText.sequence(tooMuch.get().stream().mapToObj(problem.sketch()::name)));
      }
    }
    Budget searching = budget.withShareOfTime(SEARCH_SHARE);
    boolean smallest = params.productions() == null;
    List<String> notes = new ArrayList<>();
    Optional<Synthesis.Result> tight = Optional.empty();
    if (problem.reject().isEmpty() && task.sketch().isEmpty()) {
      Problem stricter = new Problem(problem.sketch(), problem.accept(), NearMisses.of(problem), k);
      tight =
          Optional.of(
                  Synthesis.of(
                      stricter, bounds, smallest, searching.withShareOfTime(NEAR_MISS_SHARE)))
              .filter(result -> result.grammar().isPresent());
      notes.add(
          tight.isPresent()
              ? "No example is rejected, so near misses of the accepted ones were taken as"
                  + " rejected."
              : "No example is rejected, so the grammar may accept far too much.");
    }
    Synthesis.Result found =
        tight.orElseGet(() -> Synthesis.of(problem, bounds, smallest, searching));
    if (found.grammar().isEmpty()) {
      return failure(params, k, bounds, found.fewestPossible());
    }
    Solution solution = Solution.of(problem, found.grammar().orElseThrow(), task.sketch());
    TableJson table = TableJson.of(task.readBack(snapshot, solution.text(), budget), k, budget);
    return new Result(
        "found",
        k,
        solution.text(),
        table,
        task.sketch().isPresent() ? solution.additions() : null,
        solution.additions().size() <= found.fewestPossible(),
        notes);
  }

  /** The verdict is {@code none} only if it rests on no bound that the user did not choose. */
  private static Result failure(Parameters params, int k, Bounds bounds, int fewestPossible) {
    if (fewestPossible <= 1 && bounds.productions() > 0) {
      return Result.without("unknown", k, "Time or memory ran out.");
    }
    String shown =
        "No LL("
            + k
            + ") grammar fits with up to "
            + Words.count(
                fewestPossible - 1, params.sketch() == null ? "production" : "added production")
            + " of up to "
            + Words.count(bounds.bodyLength(), "symbol")
            + (params.nonterminals() == null
                ? ""
                : " and "
                    + Words.count(
                        params.nonterminals(), params.sketch() == null ? "rule" : "new rule"))
            + ".";
    if (fewestPossible <= bounds.productions()) {
      return Result.without("unknown", k, "Time or memory ran out. " + shown);
    }
    return params.productions() != null && params.bodyLength() != null
        ? Result.without("none", k, shown)
        : Result.without("unknown", k, shown + " Larger ones were not tried.");
  }

  private static Bounds bounds(Parameters params) {
    int most = Limits.SYNTHESIZED_PRODUCTIONS;
    int startRules = params.sketch() == null ? 1 : 0;
    return new Bounds(
        within("productions", params.productions(), most, 1, most),
        within("nonterminals", params.nonterminals(), most, startRules, most) - startRules,
        within(
            "the body length",
            params.bodyLength(),
            params.sketch() == null ? USUAL_BODY_LENGTH : USUAL_ADDED_BODY_LENGTH,
            1,
            Limits.SYNTHESIZED_BODY));
  }

  private static int within(String name, @Nullable Integer given, int usual, int least, int most) {
    return Limits.within(name, requireNonNullElse(given, usual), least, most);
  }
}
