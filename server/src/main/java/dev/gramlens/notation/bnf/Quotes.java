package dev.gramlens.notation.bnf;

import dev.gramlens.notation.HostCode;
import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Scans quoted strings. */
final class Quotes {
  private static final String OPENING = "'\"`‘“";
  private static final String CLOSING = "'\"`’”";

  /** Wirth's way to write a quote: three or four in a row. */
  private static final Pattern QUOTED_QUOTE =
      Pattern.compile("(['\"])\\1{2,3}(?=[\\s\\h|,;.)\\]}]|$)");

  /** Between two quotes that are bare terminals stand other symbols. */
  private static final Pattern SYMBOLS = Pattern.compile("\\h(?:[^|]*+\\||(?>.*?<\\p{L})[^>]*+>)");

  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|([ntr\\\\'\"]))");

  private Quotes() {}

  static boolean opens(int c) {
    return OPENING.indexOf(c) >= 0;
  }

  static Lexeme scan(Cursor cursor, Style style) {
    String text = cursor.text();
    int open = cursor.at();
    Optional<MatchResult> quote = cursor.match(QUOTED_QUOTE);
    if (quote.isPresent()) {
      return cursor.take(Kind.LITERAL, quote.get().group(1), quote.get().end());
    }
    boolean escapes = style.escapes() && !cursor.sees("`");
    int close = cursor.closing(CLOSING.charAt(OPENING.indexOf(cursor.peek())), escapes);
    if (style.isBare()
        && (close < 0 || SYMBOLS.matcher(text).region(open + 1, close).lookingAt())) {
      return cursor.take(Kind.LITERAL, open + 1);
    }
    if (close < 0) {
      return cursor.take(
          Kind.FAULT, "this quote is not closed on its line", HostCode.lineEnd(text, open));
    }
    String inside = text.substring(open + 1, close);
    return cursor.take(
        inside.isEmpty() ? Kind.EMPTY : Kind.LITERAL, escapes ? decode(inside) : inside, close + 1);
  }

  static String decode(String written) {
    return ESCAPE
        .matcher(written)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) != null
                        ? Character.toString(Integer.parseInt(escape.group(1), 16))
                        : escape.group().translateEscapes()));
  }
}
