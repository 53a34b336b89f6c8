package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Runs methods in turns on one thread until one is certain. Each round doubles the steps of a turn,
 * so a quick method never waits long for a slow one, and the answer does not depend on the clock.
 */
final class Portfolio {
  private static final long FIRST_TURN = 250_000;
  private static final long LONGEST_TURN = Long.MAX_VALUE / 4;

  private final List<Supplier<Method>> makers;
  private final List<Method> methods = new ArrayList<>();

  /**
   * Takes the methods in the order of their turns. Each is set up only when its first turn comes.
   */
  Portfolio(List<Supplier<Method>> makers) {
    this.makers = makers;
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
    BitSet retired = new BitSet();
    for (long steps = FIRST_TURN;
        retired.cardinality() < makers.size();
        steps = Math.min(2 * steps, LONGEST_TURN)) {
      for (int index = retired.nextClearBit(0);
          index < makers.size();
          index = retired.nextClearBit(index + 1)) {
        if (budget.isSpent()) {
          return Optional.empty();
        }
        if (index == methods.size()) {
          methods.add(makers.get(index).get());
        }
        Optional<Verdict> verdict = turn(methods.get(index), steps, budget);
        if (verdict.isPresent() && !(verdict.get() instanceof Verdict.Unknown)) {
          return verdict;
        }
        retired.set(index, verdict.isPresent());
      }
    }
    return Optional.empty();
  }

  /** The method's last word, or nothing if more steps could help it. */
  private static Optional<Verdict> turn(Method method, long steps, Budget budget) {
    long before = budget.steps();
    Optional<Verdict> verdict = budget.attempt(steps, part -> Optional.of(method.search(part)));
    boolean outOfMemory = verdict.isEmpty() && budget.steps() - before <= steps;
    return outOfMemory ? Optional.of(new Verdict.Unknown()) : verdict;
  }
}
