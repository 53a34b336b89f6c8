package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A method's place in a {@link Portfolio}. The method is set up when its first turn comes, and
 * dropped with all its memory after its last.
 */
final class Contender {
  private final Supplier<Method> maker;
  private final int share;
  private long stepsLeft;
  private @Nullable Method method;
  private int checkedUpToLength = Method.NOTHING_CHECKED;

  /**
   * Takes how many portions of each round it gets, and after how many steps in all it is not worth
   * another turn.
   */
  Contender(int share, long mostSteps, Supplier<Method> maker) {
    this.maker = maker;
    this.share = share;
    stepsLeft = mostSteps;
  }

  /** One portion of each round, until it gives up by itself. */
  static Contender of(Supplier<Method> maker) {
    return new Contender(1, Long.MAX_VALUE, maker);
  }

  boolean isRetired() {
    return stepsLeft <= 0;
  }

  int checkedUpToLength() {
    return checkedUpToLength;
  }

  /** Gives a certain verdict, if it reaches one in this turn. */
  Optional<Verdict> takeTurn(long portion, Budget budget) {
    if (isRetired() || budget.isSpent()) {
      return Optional.empty();
    }
    Optional<Method> ready =
        Optional.ofNullable(method).or(() -> budget.run(rest -> Optional.of(maker.get())));
    if (ready.isEmpty()) {
      stepsLeft = 0;
      return Optional.empty();
    }
    Method running = ready.get();
    long steps = Math.min(stepsLeft, share * portion);
    long before = budget.steps();
    Optional<Verdict> verdict =
        budget.run(rest -> rest.attempt(steps, part -> Optional.of(running.search(part))));
    long spent = budget.steps() - before;
    // A method that stops with steps to spare has said its last word, or is out of memory.
    stepsLeft = verdict.isPresent() || spent <= steps ? 0 : stepsLeft - spent;
    checkedUpToLength = running.checkedUpToLength();
    method = isRetired() ? null : running;
    return verdict.filter(reached -> !(reached instanceof Verdict.Unknown));
  }
}
