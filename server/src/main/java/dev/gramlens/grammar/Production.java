package dev.gramlens.grammar;

import dev.gramlens.core.Ints;

/** One production of a {@link Cfg}; {@code id} is its index there. */
public record Production(int id, int head, Ints body, Origin origin) {
  public int size() {
    return body.size();
  }

  public int symbol(int index) {
    return body.get(index);
  }
}
