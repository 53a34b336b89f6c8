package dev.gramlens.notation.bison;

import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.notation.Fault;
import dev.gramlens.notation.Tokens;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;

/** Character literals and strings. They have C's escapes, each of which must fit a byte. */
final class Literals {
  private static final String ESCAPED = "abfnrtv\\'\"?";
  private static final String MEANT = "\007\b\f\n\r\t\013\\'\"?";
  private static final int INVALID = 0;
  private static final int LARGEST_BYTE = 0xFF;
  private static final int LARGEST_ASCII = 0x7F;

  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:([0-7]{1,3})|(x\\p{XDigit}+|u\\p{XDigit}{4}|U\\p{XDigit}{8})|.)", Pattern.DOTALL);

  private Literals() {}

  /** The text between the quotes, with its valid escapes decoded. */
  static String decode(String quoted) {
    return ESCAPE
        .matcher(quoted.substring(1, quoted.length() - 1))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    valueOf(escape) == INVALID
                        ? escape.group()
                        : Character.toString(valueOf(escape))));
  }

  static void check(Token literal) {
    String quoted = literal.getText();
    Matcher escape = ESCAPE.matcher(quoted);
    while (escape.find()) {
      if (valueOf(escape) == INVALID) {
        throw new Fault(
            new Span(escape.start(), escape.end()).moved(literal.getStartIndex()),
            "'"
                + Words.visible(escape.group())
                + "' is not an escape of C for a code from 1 to 255");
      }
    }
    if (literal.getType() == BisonLexer.CHARACTER
        && (decode(quoted).length() != 1 || quoted.charAt(1) > LARGEST_ASCII)) {
      throw new Fault(
          Tokens.span(literal),
          decode(quoted).isEmpty()
              ? "these quotes hold no character; write %empty for the empty word"
              : "single quotes hold one ASCII character; put anything else in double quotes");
    }
  }

  private static int valueOf(MatchResult escape) {
    if (escape.group(1) != null) {
      return byteOf(escape.group(1), 8);
    }
    if (escape.group(2) != null) {
      return byteOf(escape.group(2).substring(1), 16);
    }
    int known = ESCAPED.indexOf(escape.group().charAt(1));
    return known < 0 ? INVALID : MEANT.charAt(known);
  }

  private static int byteOf(String digits, int radix) {
    int value =
        digits
            .chars()
            .reduce(
                0,
                (sum, digit) ->
                    Math.min(LARGEST_BYTE + 1, sum * radix + Character.digit(digit, radix)));
    return value > LARGEST_BYTE ? INVALID : value;
  }
}
