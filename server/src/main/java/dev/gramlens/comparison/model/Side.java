package dev.gramlens.comparison.model;

import java.util.Locale;

/** One of the two grammars of a comparison. */
public enum Side {
  GRAMMAR,
  REFERENCE;

  public Side other() {
    return this == GRAMMAR ? REFERENCE : GRAMMAR;
  }

  /** How requests and results name it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Side withId(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT));
  }
}
