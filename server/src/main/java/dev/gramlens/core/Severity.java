package dev.gramlens.core;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How much a finding matters, most severe first. */
public enum Severity {
  ERROR,
  WARNING,
  INFORMATION,
  HINT;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The number that LSP gives this severity. */
  public int number() {
    return switch (this) {
      case ERROR -> 1;
      case WARNING -> 2;
      case INFORMATION -> 3;
      case HINT -> 4;
    };
  }

  public static Optional<Severity> named(String label) {
    return Arrays.stream(values()).filter(severity -> severity.label().equals(label)).findFirst();
  }
}
