package dev.gramlens.notation.bnf;

import dev.gramlens.notation.HostCode;
import dev.gramlens.notation.NextMatch;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds what a rule's meaning does not depend on: comments, production numbers, constraints. */
final class Comments {
  static final int NONE = -1;

  private static final Pattern ANNOTATION =
      Pattern.compile(
          "\\[\\h*+(?i:wfc|vc)\\h*+:[^\\]]{0,200}+\\]|\\[\\d++[a-z]?\\](?=[\\s\\h]*+[\\p{L}_<][\\p{L}\\p{M}\\p{N}_.>-]*+[\\s\\h]*+::=)");
  private static final Pattern WHOLE_LINE =
      Pattern.compile("//|#(?!x\\p{XDigit})|--\\h|;\\h*+\\p{L}[^=\\r\\n]*+(?!=)");
  private static final Pattern TRAILING = Pattern.compile("//|#(?!x\\p{XDigit})");

  /** Where punctuation can be a terminal, only a sign that prose follows opens a comment. */
  private static final Pattern TRAILING_PROSE = Pattern.compile("(?://|#)\\h++\\p{L}");

  private static final Pattern ANGLE_OR_LINE_END = Pattern.compile("[<\\r\\n]");

  private static final Pattern BLOCK_OF_PROSE = Pattern.compile("[/(]\\*[\\s*]++\\p{L}");

  private final Cursor cursor;
  private final String text;
  private final Style style;
  private final NextMatch nextAngleOrLineEnd;

  /** The first signs of the kinds of comment found to have no end, which is not sought again. */
  private final Set<Integer> unclosed = new HashSet<>();

  Comments(Cursor cursor, Style style) {
    this.cursor = cursor;
    this.text = cursor.text();
    this.style = style;
    this.nextAngleOrLineEnd = new NextMatch(ANGLE_OR_LINE_END, text);
  }

  /** The end of the comment at the cursor, or {@link #NONE}. */
  int end() {
    if ("/(#;-[".indexOf(cursor.peek()) < 0) {
      return NONE;
    }
    boolean first = Cursor.startsLine(text, cursor.at());
    if (opensBlock()
        && !unclosed.contains(cursor.peek())
        && (first || !style.isBare() || cursor.match(BLOCK_OF_PROSE).isPresent())) {
      int end = cursor.sees("/*") ? flatEnd() : nestedEnd();
      if (end == NONE) {
        unclosed.add(cursor.peek());
      }
      return end;
    }
    if ((first && cursor.match(WHOLE_LINE).isPresent()) || opensTrailing()) {
      return HostCode.lineEnd(text, cursor.at());
    }
    return cursor.match(ANNOTATION).map(MatchResult::end).orElse(NONE);
  }

  boolean sawUnclosed() {
    return !unclosed.isEmpty();
  }

  boolean opensBlock() {
    return cursor.sees("/*") || cursor.sees("(*");
  }

  private boolean opensTrailing() {
    return style.isBare()
        ? cursor.match(TRAILING_PROSE).isPresent()
            && !text.startsWith("<", nextAngleOrLineEnd.from(cursor.at()))
        : cursor.match(TRAILING).isPresent();
  }

  private int flatEnd() {
    int close = text.indexOf("*/", cursor.at() + 2);
    return close < 0 ? NONE : close + 2;
  }

  private int nestedEnd() {
    int depth = 0;
    int at = cursor.at();
    while (at < text.length()) {
      int change = text.startsWith("(*", at) ? 1 : text.startsWith("*)", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
      if (depth == 0) {
        return at;
      }
    }
    return NONE;
  }
}
