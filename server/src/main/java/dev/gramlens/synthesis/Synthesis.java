package dev.gramlens.synthesis;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fewest productions that solve a {@link Problem}. Each method has a {@link Trial} for
 * each number of productions. The smallest open ones take ever longer turns, because refuting a
 * size can be far harder than solving the next.
 */
public final class Synthesis {
  private static final long FIRST_TURN = 1_000_000;
  private static final int FIRST_TRIALS_IN_A_ROUND = 2;

  /** In the time of one step of the solver, the parser takes at least so many. */
  private static final int PARSER_PACE = 20;

  /** A way to search, its steps for each of the solver's, and its trials by size. */
  private record Method(Function<Bounds, Trial> start, int pace, Map<Integer, Trial> trials) {}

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
  private final List<Method> methods = new ArrayList<>();
  private final BitSet refuted = new BitSet();
  private @Nullable Cfg best;
  private int sizeToBeat;

  private Synthesis(Problem problem, Bounds bounds, Budget budget) {
    this.problem = problem;
    this.bounds = bounds;
    this.budget = budget;
    sizeToBeat = bounds.productions() + 1;
    if (ParserTrial.applies(problem)) {
      methods.add(
          new Method(size -> new ParserTrial(problem, size, budget), PARSER_PACE, new HashMap<>()));
    }
    methods.add(new Method(size -> new SolverTrial(problem, size, budget), 1, new HashMap<>()));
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
        new SolverTrial(new Problem(sketch, List.of(), List.of(), k), new Bounds(0, 0, 1), budget);
    return alone.advance(Integer.MAX_VALUE) != Outcome.REFUTED;
  }

  private Optional<Cfg> search(boolean smallest) {
    long turn = FIRST_TURN;
    for (int width = FIRST_TRIALS_IN_A_ROUND; ; width++) {
      for (Method method : methods) {
        if (refuted.nextClearBit(0) >= sizeToBeat || (!smallest && best != null)) {
          return Optional.ofNullable(best);
        }
        round(method, width, turn * method.pace());
      }
      turn += turn / 2;
    }
  }

  private void round(Method method, int width, long turn) {
    int paused = 0;
    for (int size = refuted.nextClearBit(0);
        size < sizeToBeat && paused < width;
        size = refuted.nextClearBit(size + 1)) {
      budget.report(
          "trying "
              + Words.count(size, "production")
              + (best == null ? "" : "; " + sizeToBeat + " are enough"));
      Trial trial =
          method.trials().computeIfAbsent(size, key -> method.start().apply(boundsFor(key)));
      switch (trial.advance(turn)) {
        case PAUSED -> paused++;
        case REFUTED -> refuted.set(size);
        case SATISFIED -> trial.deliver(this::keep);
      }
      for (Method any : methods) {
        any.trials().keySet().removeIf(other -> refuted.get(other) || other >= sizeToBeat);
      }
    }
  }

  private Bounds boundsFor(int size) {
    // Each new rule needs a production, and so does the rule that uses the first of them.
    int newRules = Math.min(bounds.newRules(), Math.max(0, size - 1));
    return new Bounds(size, newRules, bounds.bodyLength());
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
