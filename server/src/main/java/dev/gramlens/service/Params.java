package dev.gramlens.service;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the parameters of every request have. They are a record, in which a component is required
 * unless it is {@link Nullable} or a {@code boolean}.
 */
public interface Params {
  long DEFAULT_TIMEOUT_MS = 5000;

  @Nullable Long timeoutMs();

  @Nullable Long seed();

  default long timeoutOrDefault() {
    return Objects.requireNonNullElse(timeoutMs(), DEFAULT_TIMEOUT_MS);
  }

  default long seedOrDefault() {
    return Objects.requireNonNullElse(seed(), 0L);
  }

  /** The value of a parameter {@code limit}; an {@link InputException} if it is out of range. */
  static int limit(@Nullable Integer given, int usual, int most) {
    int limit = Objects.requireNonNullElse(given, usual);
    return Limits.within("the limit", limit, 1, most);
  }
}
