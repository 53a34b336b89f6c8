package dev.gramlens.comparison.model;

/** One of the two grammars of a comparison. */
public enum Side {
  GRAMMAR,
  REFERENCE;

  public Side other() {
    return this == GRAMMAR ? REFERENCE : GRAMMAR;
  }
}
