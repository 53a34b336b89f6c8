package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs methods in turns on one thread until one is certain. Each round doubles the steps of a turn,
 * so a quick method never waits long for a slow one, and the answer does not depend on the clock.
 */
final class Portfolio {
  private static final long FIRST_TURN = 250_000;
  private static final long LONGEST_TURN = Long.MAX_VALUE / 4;

  private final List<Method> methods;

  /** Takes the methods in the order of their turns: the cheapest first. */
  Portfolio(List<Method> methods) {
    this.methods = methods;
  }

  Verdict decide(Budget budget) {
    return budget.run(this::takeTurns).orElseGet(Verdict.Unknown::new);
  }

  int checkedUpToLength() {
    return methods.stream()
        .mapToInt(Method::checkedUpToLength)
        .max()
        .orElse(Method.NOTHING_CHECKED);
  }

  private Optional<Verdict> takeTurns(Budget budget) {
    List<Method> active = new ArrayList<>(methods);
    for (long steps = FIRST_TURN; !active.isEmpty(); steps = Math.min(2 * steps, LONGEST_TURN)) {
      for (Method method : List.copyOf(active)) {
        long before = budget.steps();
        Optional<Verdict> verdict = budget.attempt(steps, turn -> Optional.of(method.search(turn)));
        if (verdict.isPresent() && !(verdict.get() instanceof Verdict.Unknown)) {
          return verdict;
        }
        boolean outOfMemory = verdict.isEmpty() && budget.steps() - before <= steps;
        if (verdict.isPresent() || outOfMemory) {
          active.remove(method);
        }
      }
    }
    return Optional.empty();
  }
}
