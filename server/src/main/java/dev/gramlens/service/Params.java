package dev.gramlens.service;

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

  default long seedOrDefault() {
    return Objects.requireNonNullElse(seed(), 0L);
  }
}
