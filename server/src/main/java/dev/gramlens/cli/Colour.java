package dev.gramlens.cli;

/** When to colour the output. */
enum Colour {
  AUTO,
  ALWAYS,
  NEVER;

  /** Whether to colour {@code stream}, which is "stdout" or "stderr". */
  boolean appliesTo(String stream) {
    return this == ALWAYS || (this == AUTO && isWanted() && canRedraw(stream));
  }

  /** Whether a line on the stream can be drawn again and again. */
  static boolean canRedraw(String stream) {
    return !"dumb".equals(System.getenv("TERM")) && isTerminal(stream);
  }

  private static boolean isWanted() {
    return System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
  }

  /**
   * The launcher knows for each stream; Java itself only knows whether input and output both are.
   */
  @SuppressWarnings(
      "SystemConsoleNull") // From Java 22 on there may be a console without a terminal.
  private static boolean isTerminal(String stream) {
    String terminals = System.getProperty("gramlens.terminals");
    return terminals == null
        ? Runtime.version().feature() < 22 && System.console() != null
        : terminals.contains(stream);
  }
}
