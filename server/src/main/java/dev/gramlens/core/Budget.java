package dev.gramlens.core;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a search may still use: time, steps and memory, until it is cancelled. Every search polls
 * one, and polling throws {@link Exhausted} when it has run out.
 *
 * <p>Methods share a request by steps and not by time, so the same input gives the same answer on
 * every machine until the deadline itself is reached. One thread polls a budget; any may cancel it.
 *
 * <p>Reading a grammar and building its tables is no search. Its results are cached, so it must not
 * count as steps, or an answer would depend on the requests before it. It passes a {@link
 * #checkpoint} instead.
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

  /** So that a small grammar is read, and its errors are reported, however short the time is. */
  private static final int FREE_CHECKPOINTS = 2048;

  private static final int CHECKPOINTS_BETWEEN_CHECKS = 16;
  private static final int CHECKPOINTS_BETWEEN_HEAP_CHECKS = 4096;

  /** The budget of the innermost {@link #enforce} on each thread. */
  private static final ThreadLocal<Budget> RUNNING = ThreadLocal.withInitial(Budget::unlimited);

  private final AtomicBoolean cancelled;
  private final Consumer<String> progress;
  private final long deadline;
  private final long stepLimit;
  private long steps;
  private long nextCheck;
  private long checkpoints;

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
      return enforce(() -> search.apply(this));
    } catch (Exhausted | OutOfMemoryError gaveUp) {
      return Optional.empty();
    }
  }

  /**
   * Does the work that comes before a search. It gives nothing if time runs out, but lack of memory
   * stays an error.
   */
  public <T> Optional<T> prepare(Supplier<T> work) {
    try {
      return Optional.of(enforce(work));
    } catch (Exhausted stopped) {
      return Optional.empty();
    }
  }

  /**
   * Throws {@link Exhausted} if this thread is inside {@link #run}, {@link #prepare} or {@link
   * #enforce} of a budget that is cancelled or past its deadline. Call it only while building a
   * value that nothing else can see yet.
   *
   * @throws OutOfMemoryError once the heap is crowded; the collector would struggle on for a long
   *     time
   */
  public static void checkpoint() {
    checkpoints(1);
  }

  /**
   * The same, for so many items at once. An item, such as a production, takes about a microsecond.
   */
  public static void checkpoints(int items) {
    Budget running = RUNNING.get();
    long before = running.checkpoints;
    long after = before + items;
    running.checkpoints = after;
    if (after > FREE_CHECKPOINTS
        && after / CHECKPOINTS_BETWEEN_CHECKS > before / CHECKPOINTS_BETWEEN_CHECKS
        && running.isOver()) {
      throw running.exhausted();
    }
    if (after / CHECKPOINTS_BETWEEN_HEAP_CHECKS > before / CHECKPOINTS_BETWEEN_HEAP_CHECKS
        && isHeapCrowded()) {
      throw new OutOfMemoryError(Limits.OUT_OF_MEMORY);
    }
  }

  /** Does work in which each {@link #checkpoint} is held to this budget. */
  public <T> T enforce(Supplier<T> work) {
    Budget outer = RUNNING.get();
    RUNNING.set(this);
    try {
      return work.get();
    } finally {
      RUNNING.set(outer);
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
    return steps > stepLimit || isOver();
  }

  public long steps() {
    return steps;
  }

  private boolean isOver() {
    return isCancelled() || System.nanoTime() - deadline > 0;
  }

  private Exhausted exhausted() {
    return new Exhausted(isCancelled() ? "cancelled" : "out of time");
  }

  private void check() {
    if (isSpent()) {
      throw exhausted();
    }
    if (isHeapCrowded()) {
      throw new Exhausted("out of memory");
    }
    nextCheck = steps + Math.min(STEPS_BETWEEN_CHECKS, stepLimit - steps) + 1;
  }

  private static boolean isHeapCrowded() {
    if (heapShare() <= 0.85) {
      return false;
    }
    // Most of it may be garbage, which only a collection can tell.
    System.gc();
    return heapShare() > 0.7;
  }

  private static double heapShare() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
