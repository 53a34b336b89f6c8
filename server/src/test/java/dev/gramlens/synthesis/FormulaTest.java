package dev.gramlens.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormulaTest {
  /** To see that these pigeons do not fit into one hole fewer would take the solver years. */
  private static final int PIGEONS = 20;

  @Test
  void cancellationStopsTheSolverInTheMiddle() {
    Budget budget = Budget.unlimited();
    Formula formula = pigeonholes(budget);
    Thread solving = Thread.currentThread();
    CompletableFuture<Void> cancelling =
        CompletableFuture.runAsync(
            () -> {
              while (Stream.of(solving.getStackTrace())
                  .noneMatch(frame -> frame.getMethodName().equals("propagate"))) {
                Thread.onSpinWait();
              }
              budget.cancel();
            });

    Optional<Outcome> outcome = budget.run(same -> Optional.of(formula.solve(Long.MAX_VALUE)));

    cancelling.join();
    assertThat(outcome.orElse(Outcome.PAUSED)).isEqualTo(Outcome.PAUSED);
  }

  @Test
  void aCancelledSolverTakesHardlyAnotherStep() {
    Budget budget = Budget.unlimited();
    Formula formula = pigeonholes(budget);
    assertThat(formula.solve(budget.steps() + 50_000)).isEqualTo(Outcome.PAUSED);
    long before = budget.steps();

    budget.cancel();
    budget.run(same -> Optional.of(formula.solve(Long.MAX_VALUE)));

    assertThat(budget.steps() - before).isLessThan(1000);
  }

  private static Formula pigeonholes(Budget budget) {
    Formula formula = new Formula(budget);
    int[][] sits = new int[PIGEONS][PIGEONS - 1];
    for (int pigeon = 0; pigeon < PIGEONS; pigeon++) {
      Arrays.setAll(sits[pigeon], hole -> formula.variable());
      formula.clause(sits[pigeon]);
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 0; hole < PIGEONS - 1; hole++) {
          formula.clause(-sits[pigeon][hole], -sits[other][hole]);
        }
      }
    }
    return formula;
  }
}
