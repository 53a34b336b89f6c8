package dev.gramlens.notation;

/** Finds the end of a piece of code in the target language. The code is never interpreted. */
public final class HostCode {
  public static final int UNCLOSED = -1;

  private HostCode() {}

  /**
   * The offset after the bracket that closes the one at {@code open}, skipping strings and
   * comments.
   */
  public static int end(String text, int open) {
    char opening = text.charAt(open);
    char closing = opening == '{' ? '}' : ']';
    int depth = 0;
    for (int at = open; at < text.length(); at = next(text, at)) {
      char c = text.charAt(at);
      if (c == opening) {
        depth++;
      } else if (c == closing && --depth == 0) {
        return at + 1;
      }
    }
    return UNCLOSED;
  }

  /** The offset after the string, comment, escape or single character at {@code at}. */
  public static int next(String text, int at) {
    char c = text.charAt(at);
    if (c == '\\') {
      return at + 2;
    }
    if (c == '"' || c == '\'') {
      return stringEnd(text, at);
    }
    if (text.startsWith("//", at)) {
      return lineEnd(text, at);
    }
    if (text.startsWith("/*", at)) {
      int end = text.indexOf("*/", at + 2);
      return end < 0 ? text.length() : end + 2;
    }
    return at + 1;
  }

  public static int lineEnd(String text, int from) {
    int at = from;
    while (at < text.length() && !isLineEnd(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** A quote that its line does not close is an apostrophe, as in a comment of Python's. */
  private static int stringEnd(String text, int open) {
    for (int at = open + 1; at < text.length() && !isLineEnd(text.charAt(at)); at++) {
      if (text.charAt(at) == text.charAt(open)) {
        return at + 1;
      }
      if (text.charAt(at) == '\\') {
        at += text.startsWith("\r\n", at + 1) ? 2 : 1;
      }
    }
    return open + 1;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
