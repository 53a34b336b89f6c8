package dev.gramlens.notation.antlr;

import static java.util.Objects.requireNonNullElse;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.CodePoints;
import dev.gramlens.grammar.Expr;
import dev.gramlens.notation.Fault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.unicode.UnicodeData;

/**
 * Decodes ANTLR's literals and sets. An unknown escape is reported, and means its second character.
 */
final class Escapes {
  private static final Pattern CODE_POINT =
      Pattern.compile("\\\\u(?:(\\p{XDigit}{4})|\\{(\\p{XDigit}{1,6})})");
  private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])\\{([^}]{0,100})}");

  private final String text;
  private final String ownEscapes;
  private final Consumer<String> invalid;
  private int at;

  private Escapes(String delimited, String ownEscapes, Consumer<String> invalid) {
    text = delimited.substring(1, delimited.length() - 1);
    this.ownEscapes = ownEscapes;
    this.invalid = invalid;
  }

  static String literal(String quoted, Consumer<String> invalid) {
    Escapes reader = new Escapes(quoted, "\\'", invalid);
    StringBuilder decoded = new StringBuilder();
    while (reader.hasMore()) {
      decoded.appendCodePoint(reader.next());
    }
    return decoded.toString();
  }

  static Expr.Characters set(String bracketed, Span span, Consumer<String> invalid) {
    Escapes reader = new Escapes(bracketed, "\\]-", invalid);
    List<Interval> ranges = new ArrayList<>();
    List<Interval> inEitherCase = new ArrayList<>();
    // A property has hundreds of ranges, so one that is named again is left out.
    Set<IntervalSet> properties = new HashSet<>();
    while (reader.hasMore()) {
      Budget.checkpoint();
      Expr.Characters member = reader.member(span);
      if (member.set().getIntervals().size() == 1 || properties.add(member.set())) {
        ranges.addAll(member.set().getIntervals());
        inEitherCase.addAll(member.inEitherCase().getIntervals());
      }
    }
    if (ranges.isEmpty()) {
      throw new Fault(span, "a set cannot be empty");
    }
    return new Expr.Characters(CodePoints.union(ranges), CodePoints.union(inEitherCase), span);
  }

  static Expr.Characters range(int from, int to, Span span) {
    if (from > to) {
      throw new Fault(
          span,
          "the range from "
              + Words.quoted(Character.toString(from))
              + " to "
              + Words.quoted(Character.toString(to))
              + " is empty; swap its ends");
    }
    return new Expr.Characters(IntervalSet.of(from, to), CodePoints.inEitherCase(from, to), span);
  }

  private Expr.Characters member(Span span) {
    Matcher property = PROPERTY.matcher(text).region(at, text.length());
    if (property.lookingAt()) {
      at = property.end();
      IntervalSet members = UnicodeData.getPropertyCodePoints(property.group(2));
      if (members == null) {
        throw new Fault(
            span, "there is no Unicode property '" + Words.visible(property.group(2)) + "'");
      }
      return new Expr.Characters(
          property.group(1).equals("P") ? CodePoints.allBut(members) : members, span);
    }
    int from = next();
    if (text.startsWith("-", at) && at + 1 < text.length()) {
      at++;
      return range(from, next(), span);
    }
    return range(from, from, span);
  }

  private boolean hasMore() {
    return at < text.length();
  }

  private int next() {
    int start = at;
    int first = take();
    if (first != '\\') {
      return first;
    }
    Matcher number = CODE_POINT.matcher(text).region(start, text.length());
    if (number.lookingAt()) {
      int codePoint = Integer.parseInt(requireNonNullElse(number.group(1), number.group(2)), 16);
      if (Character.isValidCodePoint(codePoint)) {
        at = number.end();
        return codePoint;
      }
    }
    int escaped = take();
    int control = "nrtbf".indexOf(escaped);
    if (control >= 0) {
      return "\n\r\t\b\f".charAt(control);
    }
    if (ownEscapes.indexOf(escaped) < 0) {
      invalid.accept(text.substring(start, at));
    }
    return escaped;
  }

  private int take() {
    int codePoint = text.codePointAt(at);
    at += Character.charCount(codePoint);
    return codePoint;
  }
}
