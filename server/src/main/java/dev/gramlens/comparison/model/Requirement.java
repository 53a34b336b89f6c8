package dev.gramlens.comparison.model;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How the grammar's language should relate to the reference's. */
public enum Requirement {
  EQUAL,
  SUBSET,
  SUPERSET;

  /** Whether a sentence that only this side has breaks the requirement. */
  public boolean forbidsExtraIn(Side side) {
    return this == EQUAL || (this == SUBSET) == (side == Side.GRAMMAR);
  }

  /** How requests name it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Requirement> withId(String id) {
    return Stream.of(values()).filter(known -> known.id().equals(id)).findFirst();
  }
}
