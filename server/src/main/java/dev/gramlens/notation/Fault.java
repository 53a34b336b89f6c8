package dev.gramlens.notation;

import dev.gramlens.core.Limits;
import dev.gramlens.core.Span;

/** Ends the reading of one statement. It never leaves a reader. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Span span;

  public Fault(Span span, String message) {
    super(message, null, false, false);
    this.span = span;
  }

  public static Fault tooDeep(Span span) {
    return new Fault(
        span,
        "this is nested more than "
            + Limits.NESTING
            + " deep, which is the limit; move a part into a rule of its own");
  }

  public void reportTo(Draft draft) {
    reportTo(draft, "");
  }

  public void reportTo(Draft draft, String remark) {
    draft.error(span, getMessage() + remark);
  }
}
