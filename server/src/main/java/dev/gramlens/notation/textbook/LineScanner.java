package dev.gramlens.notation.textbook;

import dev.gramlens.core.Span;
import dev.gramlens.notation.HostCode;
import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a textbook file into lines of lexemes, and comments. */
final class LineScanner {
  /** A rule's name and its arrow. */
  static final Pattern HEAD =
      Pattern.compile("([\\p{L}\\p{N}_][\\p{L}\\p{N}_.]*+'*+)\\h*+(->|→|::=)");

  private static final Pattern TIGHT_LITERAL = Pattern.compile("'[^\\s']++'");
  private static final Set<String> EMPTY_WORDS = Set.of("ε");

  private final String text;
  private final Set<String> primedNames;
  private final List<Span> comments = new ArrayList<>();
  private int at;
  private int lineEnd;

  /** Knows the rules whose names end in a prime, so that {@code E'|T'} has no quoted part. */
  LineScanner(String text, Set<String> primedNames) {
    this.text = text;
    this.primedNames = primedNames;
  }

  List<Span> comments() {
    return comments;
  }

  /** The lines that hold more than comments. */
  List<List<Lexeme>> lines() {
    List<List<Lexeme>> lines = new ArrayList<>();
    while (at < text.length()) {
      lineEnd = HostCode.lineEnd(text, at);
      List<Lexeme> line = line();
      if (!line.isEmpty()) {
        lines.add(line);
      }
      at = lineEnd + 1;
    }
    return lines;
  }

  private List<Lexeme> line() {
    List<Lexeme> line = new ArrayList<>();
    while (at < lineEnd) {
      if (isSpace(text.charAt(at))) {
        at++;
      } else if (line.isEmpty() && (text.startsWith("#", at) || text.startsWith("//", at))) {
        comments.add(new Span(at, lineEnd));
        at = lineEnd;
      } else if (!line.isEmpty() || !head(line)) {
        line.add(lexeme());
      }
    }
    return line;
  }

  private boolean head(List<Lexeme> line) {
    Matcher head = HEAD.matcher(text).region(at, lineEnd);
    if (!head.lookingAt()) {
      return false;
    }
    line.add(take(Kind.NAME, head.end(1)));
    at = head.start(2);
    line.add(take(Kind.DEFINES, head.end()));
    return true;
  }

  private Lexeme lexeme() {
    return switch (text.charAt(at)) {
      case '|' -> take(Kind.BAR, at + 1);
      case '(' -> take(Kind.OPEN, at + 1);
      case ')' -> take(Kind.CLOSE, at + 1);
      case '*', '+', '?' -> take(Kind.REPEAT, at + 1);
      case '\'', '"' -> quoted();
      default -> word();
    };
  }

  private Lexeme quoted() {
    int start = at;
    char quote = text.charAt(start);
    int close = text.startsWith("'''", start) ? start + 2 : start + 1;
    while (close < lineEnd && text.charAt(close) != quote) {
      close++;
    }
    if (close == lineEnd) {
      at = lineEnd;
      return new Lexeme(
          Kind.FAULT, "this quote is not closed on its line", new Span(start, lineEnd));
    }
    at = close + 1;
    return new Lexeme(
        close == start + 1 ? Kind.EMPTY : Kind.LITERAL,
        text.substring(start + 1, close),
        new Span(start, at));
  }

  private Lexeme word() {
    int end = at;
    while (end < lineEnd && !isSpace(text.charAt(end)) && "|*+?()'".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    int primed = end;
    while (primed < lineEnd && text.charAt(primed) == '\'') {
      primed++;
    }
    if (primed > end
        && (primedNames.contains(text.substring(at, primed))
            || !TIGHT_LITERAL.matcher(text).region(end, lineEnd).lookingAt())) {
      end = primed;
    }
    return take(EMPTY_WORDS.contains(text.substring(at, end)) ? Kind.EMPTY : Kind.NAME, end);
  }

  private Lexeme take(Kind kind, int end) {
    Span span = new Span(at, end);
    at = end;
    return new Lexeme(kind, text.substring(span.start(), end), span);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
  }
}
