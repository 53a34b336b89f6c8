package dev.gramlens.notation;

import java.util.function.IntUnaryOperator;

/** Finds the end of a piece of code in the target language. The code is never interpreted. */
public final class HostCode {
  public static final int UNCLOSED = -1;

  private HostCode() {}

  /**
   * The offset after the bracket that closes the one at {@code open}, skipping strings and
   * comments.
   */
  public static int end(String text, int open) {
    return end(text, open, at -> next(text, at));
  }

  /** Like {@link #end(String, int)}, where a backslash does not hide a bracket, as for Bison. */
  public static int endInC(String text, int open) {
    return end(text, open, at -> nextInC(text, at));
  }

  private static int end(String text, int open, IntUnaryOperator next) {
    char opening = text.charAt(open);
    char closing = opening == '{' ? '}' : ']';
    int depth = 0;
    for (int at = open; at < text.length(); at = next.applyAsInt(at)) {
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

  /** Like {@link #next}, where a backslash does not hide a closing sign, as for Bison. */
  public static int nextInC(String text, int at) {
    boolean beforeSign = at + 1 < text.length() && "{}%".indexOf(text.charAt(at + 1)) >= 0;
    return beforeSign && text.charAt(at) == '\\' ? at + 1 : next(text, at);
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
