package dev.gramlens.comparison.model;

/** The answer to a {@link Question}. */
public sealed interface Verdict {
  /** The requirement does not hold; {@code method} names what found the counterexample. */
  record Different(String method, Counterexample counterexample) implements Verdict {}

  /** Nothing certain was found. */
  record Unknown() implements Verdict {}
}
