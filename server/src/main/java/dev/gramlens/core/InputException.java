package dev.gramlens.core;

import java.util.List;

/** The user's input cannot be worked on. The message names the cause and is shown as it is. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Finding> findings;

  public InputException(String message) {
    this(message, List.of());
  }

  public InputException(String message, List<Finding> findings) {
    super(message);
    this.findings = findings;
  }

  /** The diagnostics behind the message, if any. */
  public List<Finding> findings() {
    return findings;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
