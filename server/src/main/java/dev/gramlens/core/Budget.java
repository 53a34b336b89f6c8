package dev.gramlens.core;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What a search may still use: time, steps and memory, until it is cancelled. Every search polls
 * one, and polling throws {@link Exhausted} when it has run out.
 *
 * <p>Methods share a request by steps and not by time, so the same input gives the same answer on
 * every machine until the deadline itself is reached. One thread polls a budget; any may cancel it.
 */
public final class Budget {
  /** Thrown out of a search whose budget has run out. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Exhausted(String reason) {
      super(reason, null, false, false);
    }
  }

  private static final int STEPS_BETWEEN_CHECKS = 2048;
  private static final double GRACE = 0.07;
  private static final long FOREVER_NANOS = Long.MAX_VALUE / 4;

  private final AtomicBoolean cancelled;
  private final Consumer<String> progress;
  private final long deadline;
  private final long stepLimit;
  private long steps;
  private long nextCheck;

  private Budget(
      AtomicBoolean cancelled, Consumer<String> progress, long deadline, long stepLimit) {
    this.cancelled = cancelled;
    this.progress = progress;
    this.deadline = deadline;
    this.stepLimit = stepLimit;
  }

  public static Budget unlimited() {
    return ofSteps(Long.MAX_VALUE);
  }

  public static Budget ofSteps(long steps) {
    return new Budget(new AtomicBoolean(), message -> {}, System.nanoTime() + FOREVER_NANOS, steps);
  }

  /** A budget with the same cancellation, that ends at most {@code millis} from now. */
  public Budget withTimeout(long millis) {
    long now = System.nanoTime();
    long nanos = Math.min(deadline - now, TimeUnit.MILLISECONDS.toNanos(millis));
    return new Budget(cancelled, progress, now + nanos, stepLimit - steps);
  }

  /** A budget with the same cancellation, that ends after a share of the remaining time. */
  public Budget withShareOfTime(double share) {
    return withTimeout(
        (long) (TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime()) * share));
  }

  /**
   * A budget with the same cancellation and a little more time. A witness may be found at the very
   * end of a request's time; this is for writing it out, within a tenth more.
   */
  public Budget withGrace() {
    long left = Math.max(0, deadline - System.nanoTime());
    return new Budget(cancelled, progress, deadline + (long) (left * GRACE), stepLimit - steps);
  }

  /** The same budget, which passes what searches {@link #report} to {@code listener}. */
  public Budget reportingTo(Consumer<String> listener) {
    return new Budget(cancelled, listener, deadline, stepLimit - steps);
  }

  /** Counts one step. A step is some tens of nanoseconds of work, such as a hash lookup. */
  public void poll() {
    spend(1);
  }

  public void spend(long work) {
    steps += work;
    if (steps >= nextCheck) {
      check();
    }
  }

  /**
   * Runs a search on at most {@code maxSteps} of this budget.
   *
   * @return its result, or nothing if it ran out of those steps or of memory
   * @throws Exhausted if this budget itself has run out
   */
  public <T> Optional<T> attempt(long maxSteps, Function<Budget, Optional<T>> search) {
    Budget part = new Budget(cancelled, progress, deadline, Math.min(maxSteps, stepLimit - steps));
    Optional<T> result = part.run(search);
    steps += part.steps;
    if (result.isEmpty()) {
      check();
    }
    return result;
  }

  /** Runs a search on all of this budget; gives nothing if that runs out. */
  public <T> Optional<T> run(Function<Budget, Optional<T>> search) {
    try {
      return search.apply(this);
    } catch (Exhausted | OutOfMemoryError gaveUp) {
      return Optional.empty();
    }
  }

  /** Says, in a few words for the user, what the search is doing now. */
  public void report(String activity) {
    progress.accept(activity);
  }

  public void cancel() {
    cancelled.set(true);
  }

  public boolean isCancelled() {
    return cancelled.get();
  }

  /** Whether nothing is left: cancelled, past the deadline or out of steps. */
  public boolean isSpent() {
    return isCancelled() || steps > stepLimit || System.nanoTime() - deadline > 0;
  }

  public long steps() {
    return steps;
  }

  private void check() {
    if (isSpent()) {
      throw new Exhausted(isCancelled() ? "cancelled" : "out of time");
    }
    if (heapShare() > 0.85) {
      // Most of it may be garbage, which only a collection can tell.
      System.gc();
      if (heapShare() > 0.7) {
        throw new Exhausted("out of memory");
      }
    }
    nextCheck = steps + Math.min(STEPS_BETWEEN_CHECKS, stepLimit - steps) + 1;
  }

  private static double heapShare() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
