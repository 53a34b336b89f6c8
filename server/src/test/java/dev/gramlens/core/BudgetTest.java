package dev.gramlens.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void allowsExactlyItsSteps() {
    Budget budget = Budget.ofSteps(5000);
    assertThat(budget.run(BudgetTest::searchForever)).isEmpty();
    assertThat(budget.steps()).isEqualTo(5001);
    assertThat(budget.isSpent()).isTrue();
  }

  @Test
  void anAttemptThatGivesUpLeavesTheRest() {
    Budget budget = Budget.ofSteps(1000);
    assertThat(budget.attempt(100, BudgetTest::searchForever)).isEmpty();
    assertThat(budget.steps()).isEqualTo(101);
    assertThat(budget.attempt(100, part -> Optional.of("found"))).contains("found");
    assertThatThrownBy(() -> budget.attempt(5000, BudgetTest::searchForever))
        .isInstanceOf(Budget.Exhausted.class);
  }

  @Test
  void cancellingStopsDerivedBudgets() {
    Budget budget = Budget.unlimited();
    Budget derived = budget.withTimeout(Long.MAX_VALUE).withShareOfTime(0.5);
    assertThat(derived.isSpent()).isFalse();
    budget.cancel();
    assertThatThrownBy(() -> searchForever(derived)).hasMessage("cancelled");
  }

  @Test
  void theDeadlineStopsASearch() {
    assertThatThrownBy(() -> searchForever(Budget.unlimited().withTimeout(0)))
        .hasMessage("out of time");
  }

  @Test
  void aCheckpointObeysTheInnermostBudgetAndCountsNoSteps() {
    Budget noSteps = Budget.ofSteps(0);
    Budget late = Budget.unlimited().withTimeout(0);

    assertThat(noSteps.prepare(BudgetTest::buildMuch)).contains("built");
    assertThat(noSteps.steps()).isZero();
    assertThat(late.prepare(BudgetTest::buildMuch)).isEmpty();
    assertThat(late.enforce(() -> noSteps.prepare(BudgetTest::buildMuch))).contains("built");
    assertThat(buildMuch()).isEqualTo("built");
  }

  private static String buildMuch() {
    for (int part = 0; part < 10_000; part++) {
      Budget.checkpoint();
    }
    return "built";
  }

  private static Optional<String> searchForever(Budget budget) {
    while (true) {
      budget.poll();
    }
  }
}
