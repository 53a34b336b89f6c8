package dev.gramlens.core;

import java.util.concurrent.ThreadFactory;

/** Makes every thread that reads or analyses grammars. */
public final class Threads {
  /** Room for the recursion that {@link Limits} allows. Pages that stay unused cost nothing. */
  private static final long STACK_BYTES = 256L << 20;

  private Threads() {}

  public static ThreadFactory named(String name) {
    return task -> new Thread(null, task, "gramlens-" + name, STACK_BYTES);
  }
}
