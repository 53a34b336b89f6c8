package dev.gramlens.comparison.model;

import java.util.function.Function;

/** A value for each side of a comparison. */
public record Both<T>(T grammar, T reference) {
  public static <T> Both<T> of(Function<Side, T> value) {
    return new Both<>(value.apply(Side.GRAMMAR), value.apply(Side.REFERENCE));
  }

  public T get(Side side) {
    return side == Side.GRAMMAR ? grammar : reference;
  }

  public <R> Both<R> map(Function<T, R> change) {
    return of(side -> change.apply(get(side)));
  }
}
