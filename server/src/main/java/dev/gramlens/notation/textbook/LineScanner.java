package dev.gramlens.notation.textbook;

import static java.util.stream.Collectors.toSet;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Span;
import dev.gramlens.notation.HostCode;
import dev.gramlens.notation.NextMatch;
import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a textbook file into lines of lexemes, and comments. */
final class LineScanner {
  /** A rule's name and its arrow. */
  private static final Pattern HEAD =
      Pattern.compile(
          "(<?[\\p{L}\\p{M}\\p{N}_](?:[\\p{L}\\p{M}\\p{N}_.]|-(?![->]))*+>?'*+)\\h*+(--?>|–>|—>|→|⟶|::=)");

  private static final Pattern TIGHT_LITERAL = Pattern.compile("'[^\\s']++'");

  private static final Pattern COMMENT_CLOSE = Pattern.compile("\\*/");
  private static final Pattern BAR = Pattern.compile("\\|");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
  private static final Pattern PHRASE =
      Pattern.compile("(?<!\\S)(?>\\S*?\\p{L}{3})\\S*+\\h++\\S++\\h++\\S");

  /** Where a name has its first prime. Many names have few shapes. */
  private record Shape(int prime, int length) {}

  private final NextMatch nextCommentClose;
  private final NextMatch nextBar;
  private final NextMatch nextWord;
  private final NextMatch nextPhrase;
  private final String original;
  private final String text;
  private final Set<String> contestedNames;
  private final Set<Shape> primedShapes;
  private final List<Span> comments = new ArrayList<>();
  private int at;
  private int lineEnd;

  LineScanner(String original) {
    this.original = original;
    text = withPlainPunctuation(original);
    nextCommentClose = new NextMatch(COMMENT_CLOSE, text);
    nextBar = new NextMatch(BAR, text);
    nextWord = new NextMatch(WORD, text);
    nextPhrase = new NextMatch(PHRASE, text);
    contestedNames = contested(text.lines().flatMap(line -> definedName(line).stream()));
    primedShapes =
        contestedNames.stream()
            .map(name -> new Shape(name.indexOf('\''), name.length()))
            .filter(shape -> shape.prime() > 0)
            .collect(toSet());
  }

  private static Optional<String> definedName(String line) {
    Budget.checkpoint();
    Matcher head = HEAD.matcher(line.strip());
    return head.lookingAt() ? Optional.of(head.group(1)) : Optional.empty();
  }

  /**
   * The rule names that change how other rules are scanned: with a rule E', {@code E'|T'} has no
   * quoted part.
   */
  private static Set<String> contested(Stream<String> names) {
    return names.filter(name -> name.endsWith("'") || EmptyWord.isUsual(name)).collect(toSet());
  }

  Set<String> contestedNames() {
    return contestedNames;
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
        lines.add(EmptyWord.recognise(line, contestedNames));
      }
      at = lineEnd + 1;
    }
    return lines;
  }

  /** Undoes a word processor's typography, keeping every offset. */
  private static String withPlainPunctuation(String text) {
    char[] plain = text.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      plain[i] =
          switch (plain[i]) {
            case '‘', '’', '′' -> '\'';
            case '“', '”' -> '"';
            case '∣' -> '|';
            case '\uFEFF', '\u200B' -> ' ';
            default -> Character.isSpaceChar(plain[i]) ? ' ' : plain[i];
          };
    }
    return new String(plain);
  }

  private List<Lexeme> line() {
    List<Lexeme> line = new ArrayList<>();
    while (at < lineEnd) {
      Budget.checkpoint();
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (!comment(line.isEmpty()) && (!line.isEmpty() || !head(line))) {
        line.add(lexeme());
      }
    }
    return line;
  }

  private boolean comment(boolean firstOnLine) {
    int close = text.startsWith("/*", at) ? closeOfComment(firstOnLine) : -1;
    int end = close >= 0 ? close + 2 : lineEnd;
    boolean marked = text.startsWith("#", at) || text.startsWith("//", at);
    if (close < 0
        && !(firstOnLine
            ? marked || text.startsWith("--", at) || text.startsWith("%", at)
            : marked && isRemark())) {
      return false;
    }
    comments.add(new Span(at, end));
    at = end;
    if (at > lineEnd) {
      lineEnd = HostCode.lineEnd(text, at);
    }
    return true;
  }

  /** After a rule's start the comment must close on its line, since '/' and '*' may be symbols. */
  private int closeOfComment(boolean firstOnLine) {
    int close = nextCommentClose.from(at + 2);
    return close < (firstOnLine ? text.length() : lineEnd) ? close : -1;
  }

  /**
   * '#' and '//' can be terminals too, so only a wide gap or a phrase makes them start a comment.
   */
  private boolean isRemark() {
    boolean setApart = text.startsWith("  ", at - 2) || text.startsWith("\t", at - 1);
    boolean isProse = nextWord.from(at) < lineEnd && nextBar.from(at) >= lineEnd;
    return isProse && (setApart || (text.charAt(at - 1) == ' ' && nextPhrase.from(at) < lineEnd));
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
        original.substring(start + 1, close),
        new Span(start, at));
  }

  private Lexeme word() {
    int end = at;
    while (end < lineEnd
        && !Character.isWhitespace(text.charAt(end))
        && "|*+?()".indexOf(text.charAt(end)) < 0
        && (text.charAt(end) != '\'' || isPrime(end))) {
      end++;
    }
    return take(Kind.NAME, end);
  }

  private boolean isPrime(int quote) {
    return text.charAt(quote - 1) == '\''
        || !TIGHT_LITERAL.matcher(text).region(quote, lineEnd).lookingAt()
        || primedShapes.stream().anyMatch(shape -> hasNameAt(quote - shape.prime(), shape));
  }

  private boolean hasNameAt(int start, Shape shape) {
    return start >= 0
        && start + shape.length() <= text.length()
        && text.indexOf('\'', start) == start + shape.prime()
        && contestedNames.contains(text.substring(start, start + shape.length()));
  }

  private Lexeme take(Kind kind, int end) {
    Span span = new Span(at, end);
    at = end;
    return new Lexeme(kind, text.substring(span.start(), end), span);
  }
}
