package dev.gramlens.lookahead;

import java.util.Locale;
import java.util.Optional;

/**
 * What more lookahead does for a decision that has a conflict.
 *
 * @param k for {@code MORE_LOOKAHEAD} the least that decides; for {@code UNKNOWN} the greatest
 *     known not to
 * @param evidence the clash that shows why no k decides
 */
public record Resolution(Kind kind, int k, Optional<Clash> evidence) {
  /** Each kind but the first and the last proves that no k decides. */
  public enum Kind {
    MORE_LOOKAHEAD,
    LEFT_RECURSION,
    AMBIGUITY,
    UNBOUNDED_PREFIX,
    UNKNOWN;

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  static Resolution of(Kind kind, int k) {
    return new Resolution(kind, k, Optional.empty());
  }

  static Resolution never(Kind kind, Clash evidence) {
    return new Resolution(kind, 0, Optional.of(evidence));
  }
}
