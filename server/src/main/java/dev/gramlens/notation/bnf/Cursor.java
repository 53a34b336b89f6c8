package dev.gramlens.notation.bnf;

import dev.gramlens.core.Span;
import dev.gramlens.notation.plain.Lexeme;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a text that is being scanned. */
final class Cursor {
  private final String text;
  private final Map<Pattern, Matcher> matchers = new HashMap<>();
  private final Map<Character, Integer> searchedTo = new HashMap<>();
  private final Map<Character, String> signs = new HashMap<>();
  private int at;

  Cursor(String text) {
    this.text = text;
  }

  String text() {
    return text;
  }

  int at() {
    return at;
  }

  boolean atEnd() {
    return at >= text.length();
  }

  int peek() {
    return text.codePointAt(at);
  }

  boolean sees(String prefix) {
    return text.startsWith(prefix, at);
  }

  /** What the pattern matches here. It may look behind. */
  Optional<MatchResult> match(Pattern pattern) {
    Matcher matcher =
        matchers.computeIfAbsent(pattern, key -> key.matcher(text).useTransparentBounds(true));
    return matcher.region(at, text.length()).lookingAt()
        ? Optional.of(matcher.toMatchResult())
        : Optional.empty();
  }

  /**
   * The offset of the next {@code closer} on the line after the opener at the cursor, or -1. The
   * stretch that was searched is remembered, so a line full of openers is searched once.
   */
  int closing(char closer, boolean escapes) {
    int end = searchedTo.getOrDefault(closer, 0);
    if (end <= at) {
      end = closerOrLineEnd(closer, escapes);
      searchedTo.put(closer, end);
    }
    return end < text.length() && text.charAt(end) == closer ? end : -1;
  }

  private int closerOrLineEnd(char closer, boolean escapes) {
    boolean escaped = false;
    int end = at + 1;
    while (end < text.length()
        && !isLineEnd(text.charAt(end))
        && (escaped || text.charAt(end) != closer)) {
      escaped = escapes && !escaped && text.charAt(end) == '\\';
      end++;
    }
    return end;
  }

  /** Moves on, and gives the span that was passed. */
  Span advanceTo(int end) {
    Span passed = new Span(at, end);
    at = end;
    return passed;
  }

  /** The text up to {@code end}, as a lexeme. */
  Lexeme take(Lexeme.Kind kind, int end) {
    // Most lexemes are signs. Sharing their texts halves the memory of a large file.
    String written =
        end == at + 1
            ? signs.computeIfAbsent(text.charAt(at), String::valueOf)
            : text.substring(at, end);
    return take(kind, written, end);
  }

  Lexeme take(Lexeme.Kind kind, String meaning, int end) {
    return new Lexeme(kind, meaning, advanceTo(end));
  }

  Optional<Lexeme> take(Lexeme.Kind kind, Pattern pattern) {
    return match(pattern).map(found -> take(kind, found.end()));
  }

  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF;
  }

  /** Whether only blanks precede the offset on its line. */
  static boolean startsLine(String text, int offset) {
    for (int before = offset - 1; before >= 0 && !isLineEnd(text.charAt(before)); before--) {
      if (!isSpace(text.charAt(before))) {
        return false;
      }
    }
    return true;
  }

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
