package dev.gramlens.lsp;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Threads;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;

/**
 * Runs slow work, one task at a time, whenever the server has been quiet for a moment. Anything
 * more urgent cancels the running task, which starts again in the next quiet spell.
 */
final class Background {
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

  /** Work that polls the budget it is given, and throws nothing. */
  interface Task {
    void run(Budget budget);
  }

  /** The latest task is first, as it is about the document that the user looks at. */
  private final Deque<Task> waiting = new ArrayDeque<>();

  private Budget running = Budget.unlimited();
  private int pauses;
  private long quietFrom = System.nanoTime();

  Background() {
    Threads.named("background").newThread(this::work).start();
  }

  synchronized void add(Task task) {
    waiting.addFirst(task);
    notifyAll();
  }

  synchronized void remove(Task task) {
    waiting.remove(task);
  }

  /** Makes way for urgent work, until the matching {@link #resume}. */
  synchronized void pause() {
    pauses++;
    running.cancel();
  }

  synchronized void resume() {
    pauses--;
    quietFrom = System.nanoTime() + QUIET_NANOS;
    notifyAll();
  }

  private void work() {
    try {
      while (true) {
        Budget budget = Budget.unlimited();
        Task task = awaitTurn(budget);
        task.run(budget);
        if (!budget.isCancelled()) {
          remove(task);
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized Task awaitTurn(Budget budget) throws InterruptedException {
    while (true) {
      long untilQuiet = quietFrom - System.nanoTime();
      if (pauses > 0 || waiting.isEmpty()) {
        wait();
      } else if (untilQuiet > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, untilQuiet);
      } else {
        running = budget;
        return waiting.getFirst();
      }
    }
  }
}
