package dev.gramlens.synthesis;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fewest productions that solve a {@link Problem}. There is a {@link Trial} for each
 * number of productions. The smallest open ones take ever longer turns, because refuting a size can
 * be far harder than solving the next.
 */
public final class Synthesis {
  private static final long FIRST_TURN = 1_000_000;
  private static final long POLISHING_STEPS = 2_000_000;
  private static final int FIRST_TRIALS_IN_A_ROUND = 2;

  /**
   * How far the search came.
   *
   * @param fewestPossible no solution within the bounds adds fewer productions; past the bound,
   *     there is none at all
   */
  public record Result(Optional<Cfg> grammar, int fewestPossible) {}

  private final Problem problem;
  private final Bounds bounds;
  private final Budget budget;
  private final Map<Integer, Trial> trials = new HashMap<>();
  private final BitSet refuted = new BitSet();
  private @Nullable Cfg best;
  private int sizeToBeat;

  private Synthesis(Problem problem, Bounds bounds, Budget budget) {
    this.problem = problem;
    this.bounds = bounds;
    this.budget = budget;
    sizeToBeat = bounds.productions() + 1;
  }

  /**
   * With {@code smallest}, goes on after a solution until all smaller sizes are refuted or the
   * budget is spent.
   */
  public static Result of(Problem problem, Bounds bounds, boolean smallest, Budget budget) {
    Synthesis synthesis = new Synthesis(problem, bounds, budget);
    budget.run(same -> synthesis.search(smallest));
    return new Result(Optional.ofNullable(synthesis.best), synthesis.refuted.nextClearBit(0));
  }

  /** Whether the sketch alone is LL(k) and free of left recursion. No addition can mend either. */
  public static boolean canExtend(Cfg sketch, int k, Budget budget) {
    Trial alone =
        new Trial(new Problem(sketch, List.of(), List.of(), k), new Bounds(0, 0, 1), budget);
    return alone.advance(Integer.MAX_VALUE) != Formula.Outcome.REFUTED;
  }

  private Optional<Cfg> search(boolean smallest) {
    long turn = FIRST_TURN;
    for (int width = FIRST_TRIALS_IN_A_ROUND;
        refuted.nextClearBit(0) < sizeToBeat && (smallest || best == null);
        width++) {
      round(width, turn);
      turn += turn / 2;
    }
    return Optional.ofNullable(best);
  }

  private void round(int width, long turn) {
    int paused = 0;
    for (int size = refuted.nextClearBit(0);
        size < sizeToBeat && paused < width;
        size = refuted.nextClearBit(size + 1)) {
      budget.report(
          "trying "
              + Words.count(size, "production")
              + (best == null ? "" : "; " + sizeToBeat + " are enough"));
      Trial trial = trials.computeIfAbsent(size, this::start);
      switch (trial.advance(turn)) {
        case PAUSED -> paused++;
        case REFUTED -> {
          refuted.set(size);
          trials.remove(size);
        }
        case SATISFIED -> {
          keep(trial.solution());
          budget.report("shortening " + Words.count(size, "production"));
          trial.polish(POLISHING_STEPS, this::keep);
          trials.keySet().removeIf(other -> other >= sizeToBeat);
        }
      }
    }
  }

  private Trial start(int size) {
    // Each new rule needs a production, and so does the rule that uses the first of them.
    int newRules = Math.min(bounds.newRules(), Math.max(0, size - 1));
    return new Trial(problem, new Bounds(size, newRules, bounds.bodyLength()), budget);
  }

  private void keep(Cfg solution) {
    best =
        solution.keeping(
            production ->
                production.id() < problem.sketch().productions().size()
                    || (solution.contexts().isUseful(production.head())
                        && solution.shortest().isProductive(production)));
    sizeToBeat = problem.additions(best).size();
  }
}
