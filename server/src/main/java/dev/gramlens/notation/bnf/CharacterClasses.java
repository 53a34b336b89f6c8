package dev.gramlens.notation.bnf;

import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.CodePoints;
import dev.gramlens.notation.Fault;
import dev.gramlens.notation.Notation;
import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Scans {@code #x20}, {@code [a-z]} and {@code [^"]}, and joins {@code "a" … "z"}. */
final class CharacterClasses {
  private static final String HEX = "#x(\\p{XDigit}++)";
  private static final Pattern CODE_POINT = Pattern.compile(HEX);
  private static final Pattern MEMBER = Pattern.compile(HEX + "|.", Pattern.DOTALL);
  private static final Pattern ESCAPED_MEMBER =
      Pattern.compile(HEX + "|\\\\u\\p{XDigit}{4}|\\\\.|.", Pattern.DOTALL);
  private static final String RANGE = "[a-z]-[a-z]|[A-Z]-[A-Z]|\\d-\\d";

  /** Ranges, escapes and signs, which no optional part could consist of. */
  private static final Pattern UNMISTAKABLE =
      Pattern.compile(
          "\\[(?:\\^.++|(?:"
              + RANGE
              + "|"
              + HEX
              + "|\\\\u\\p{XDigit}{4}|\\\\.|[^\\p{L}\\d\"'`‘“\\[\\]])++\\])");

  /** W3C's specifications refer to each other's productions by address. */
  private static final Pattern LINK = Pattern.compile("\\[https?://");

  private static final Pattern HAS_RANGE = Pattern.compile(RANGE + "|" + HEX);

  private CharacterClasses() {}

  static boolean isUnmistakable(CharSequence written) {
    return UNMISTAKABLE.matcher(written).matches() && !Pattern.matches("\\[\\h*\\]", written);
  }

  static Optional<Lexeme> scan(Cursor cursor, Style style) {
    if (cursor.sees("#")) {
      return cursor
          .match(CODE_POINT)
          .map(found -> lexeme(cursor, found.end(), found.group(), false, false));
    }
    if (!cursor.sees("[")) {
      return Optional.empty();
    }
    boolean always = style.dialect() == Notation.W3C_EBNF;
    int close = cursor.closing(']', style.escapes());
    if (close < 0) {
      return always
          ? Optional.of(
              cursor.take(
                  Kind.FAULT, "this '[' is not closed on its line; add ']'", cursor.at() + 1))
          : Optional.empty();
    }
    if (cursor.match(LINK).isPresent()) {
      return Optional.of(cursor.take(Kind.UNKNOWN, close + 1));
    }
    // A view and not a copy: each of many '[' may have the same distant ']'.
    CharSequence bracketed = CharBuffer.wrap(cursor.text(), cursor.at(), close + 1);
    if (!always
        && !(isUnmistakable(bracketed)
            && (!style.isBare() || HAS_RANGE.matcher(bracketed).find()))) {
      return Optional.empty();
    }
    String written = bracketed.toString();
    boolean negated = written.startsWith("[^");
    return Optional.of(
        lexeme(
            cursor,
            close + 1,
            written.substring(negated ? 2 : 1, written.length() - 1),
            negated,
            style.escapes()));
  }

  /** The range between two single characters, if both lexemes are that. */
  static Optional<Lexeme> range(Lexeme first, Lexeme last) {
    int from = single(first);
    int to = single(last);
    if (from < 0 || to < 0) {
      return Optional.empty();
    }
    Span span = first.span().through(last.span());
    return Optional.of(
        from <= to
            ? new Lexeme(Kind.CHARACTERS, "", span, IntervalSet.of(from, to))
            : new Lexeme(Kind.FAULT, backwards(from, to), span));
  }

  private static int single(Lexeme lexeme) {
    if (lexeme.kind() == Kind.CHARACTERS && lexeme.characters().size() == 1) {
      return lexeme.characters().getMinElement();
    }
    return lexeme.kind() == Kind.LITERAL && lexeme.text().codePoints().count() == 1
        ? lexeme.text().codePointAt(0)
        : -1;
  }

  private static Lexeme lexeme(
      Cursor cursor, int end, String members, boolean negated, boolean escapes) {
    Lexeme written = cursor.take(Kind.CHARACTERS, end);
    try {
      IntervalSet listed = members(members, escapes, written.span());
      IntervalSet set = negated ? CodePoints.allBut(listed) : listed;
      if (set.isNil()) {
        throw new Fault(written.span(), "this class holds no character; list some");
      }
      return new Lexeme(Kind.CHARACTERS, written.text(), written.span(), set);
    } catch (Fault fault) {
      return new Lexeme(Kind.FAULT, String.valueOf(fault.getMessage()), written.span());
    }
  }

  private static IntervalSet members(String written, boolean escapes, Span place) {
    List<MatchResult> members =
        (escapes ? ESCAPED_MEMBER : MEMBER).matcher(written).results().toList();
    List<Interval> ranges = new ArrayList<>();
    int at = 0;
    while (at < members.size()) {
      boolean isRange = at + 2 < members.size() && members.get(at + 1).group().equals("-");
      int from = codePoint(members.get(at), place);
      int to = isRange ? codePoint(members.get(at + 2), place) : from;
      if (from > to) {
        throw new Fault(place, backwards(from, to));
      }
      ranges.add(Interval.of(from, to));
      at += isRange ? 3 : 1;
    }
    return CodePoints.union(ranges);
  }

  private static int codePoint(MatchResult member, Span place) {
    if (member.group(1) != null) {
      BigInteger value = new BigInteger(member.group(1), 16);
      if (value.compareTo(BigInteger.valueOf(Character.MAX_CODE_POINT)) > 0) {
        throw new Fault(place, "there is no character beyond #x10FFFF");
      }
      return value.intValue();
    }
    String decoded = Quotes.decode(member.group());
    int last = decoded.codePointBefore(decoded.length());
    if (decoded.codePoints().count() > 1 && Character.isLetter(last)) {
      throw new Fault(
          place,
          "the escape " + decoded + " is not known; list the characters, or write them as #xNN");
    }
    return last;
  }

  private static String backwards(int from, int to) {
    return "the range from "
        + Words.quoted(Character.toString(from))
        + " to "
        + Words.quoted(Character.toString(to))
        + " runs backwards; swap its ends";
  }
}
