package dev.gramlens.cli;

import dev.gramlens.core.Severity;

/** The ways in which text stands out on a terminal. */
enum Style {
  PLAIN(""),
  STRONG("1"),
  FAINT("2"),
  GOOD("1;32"),
  BAD("1;31"),
  DOUBTFUL("1;33"),
  NOTE("1;36");

  private final String escape;

  Style(String escape) {
    this.escape = escape;
  }

  static Style of(Severity severity) {
    return switch (severity) {
      case ERROR -> BAD;
      case WARNING -> DOUBTFUL;
      case INFORMATION, HINT -> NOTE;
    };
  }

  String paint(String text) {
    return this == PLAIN || text.isEmpty() ? text : "\033[" + escape + "m" + text + "\033[0m";
  }
}
