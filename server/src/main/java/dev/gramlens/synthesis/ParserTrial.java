package dev.gramlens.synthesis;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a {@link ParserSearch} with ever more symbols, so the first solution is a shortest one. */
final class ParserTrial implements Trial {
  private final Problem problem;
  private final Bounds bounds;
  private final Budget budget;
  private int spareSymbols;
  private @Nullable Cfg solution;

  ParserTrial(Problem problem, Bounds bounds, Budget budget) {
    this.problem = problem;
    this.bounds = bounds;
    this.budget = budget;
  }

  static boolean applies(Problem problem) {
    return problem.k() == 1
        && problem.sketch().productions().isEmpty()
        && problem.sketch().terminalCount() <= ParseTable.MOST_TERMINALS;
  }

  @Override
  public Outcome advance(long steps) {
    long pauseAt = budget.steps() + steps;
    while (budget.steps() < pauseAt) {
      GrowingGrammar grammar = new GrowingGrammar(problem.sketch(), bounds, spareSymbols);
      Optional<Boolean> solved =
          budget.attempt(
              pauseAt - budget.steps(),
              part -> Optional.of(ParserSearch.solves(problem, grammar, part)));
      if (solved.isEmpty()) {
        break;
      }
      if (solved.get()) {
        solution = grammar.toCfg();
        return Outcome.SATISFIED;
      }
      if (!grammar.lackedSymbols()) {
        return Outcome.REFUTED;
      }
      spareSymbols++;
    }
    return Outcome.PAUSED;
  }

  @Override
  public void deliver(Consumer<Cfg> solutions) {
    solutions.accept(requireNonNull(solution));
  }
}
