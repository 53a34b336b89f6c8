package dev.gramlens.comparison.causes;

import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Location;
import java.util.Locale;

/** A place in the files of one side that takes part in a difference. */
public record Clue(Side side, Role role, Location location, String message) {
  /** How it takes part. */
  public enum Role {
    /** The alternative that matches what the other side refuses. */
    MATCHES,
    /** The use of that alternative's rule, if the other side refuses it only there. */
    CONTEXT,
    /** The rule or group that does not match it. */
    LACKS,
    /** What the rejecting parser was waiting for. */
    STUCK,
    /** The decision at which a predictive parser loses a sentence of its own grammar. */
    CONFLICT,
    /** A lexer rule, where the two lexers cut the text differently. */
    LEXER;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
