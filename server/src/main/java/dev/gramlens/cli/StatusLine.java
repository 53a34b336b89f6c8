package dev.gramlens.cli;

import dev.gramlens.core.Threads;
import dev.gramlens.core.Words;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Shows on a terminal what a long request is doing, in one line that is gone when it ends. */
final class StatusLine implements AutoCloseable {
  private static final long FIRST_MILLIS = 1000;
  private static final long REFRESH_MILLIS = 250;
  private static final int LONGEST = 70;
  private static final String ERASE = "\r\033[K";

  private final Printer err;
  private final long began = System.nanoTime();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Threads.named("status"));
  private String activity = "working";
  private boolean shown;

  StatusLine(Printer err) {
    this.err = err;
  }

  /** Shows the line after a moment, so that a quick request does not flicker. */
  void start() {
    Future<?> unused =
        timer.scheduleWithFixedDelay(
            this::draw, FIRST_MILLIS, REFRESH_MILLIS, TimeUnit.MILLISECONDS);
  }

  synchronized void report(String newActivity) {
    activity = newActivity;
  }

  synchronized void draw() {
    if (!timer.isShutdown()) {
      shown = true;
      err.piece(ERASE);
      err.add(
              Style.FAINT,
              Words.shorten(activity, LONGEST)
                  + " ("
                  + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began)
                  + "s)")
          .flush();
    }
  }

  @Override
  public synchronized void close() {
    timer.shutdown();
    if (shown) {
      err.piece(ERASE);
      err.flush();
    }
  }
}
