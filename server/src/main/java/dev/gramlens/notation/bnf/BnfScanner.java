package dev.gramlens.notation.bnf;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts a file of a given style into lexemes and comments. */
final class BnfScanner {
  static final String ARROWS = "::==?|:=|=|->|→|:";

  private static final String WORD =
      "[\\p{L}\\p{M}\\p{N}_]++(?:[-.][\\p{L}\\p{M}\\p{N}_]++(?!(?<=\\.\\w{1,99})\\h*+=))*+";
  private static final Pattern NAME = Pattern.compile(WORD);
  private static final Pattern SPACED_NAME = Pattern.compile(WORD + "(?:\\h++" + WORD + ")*+");
  private static final String BRACKETED = "[<⟨]\\h*+([\\p{L}_][\\p{L}\\p{M}\\p{N}_\\h'./:-]*+)[>⟩]";
  private static final Pattern ANGLE_NAME = Pattern.compile(BRACKETED);
  private static final Pattern ARROW = Pattern.compile(ARROWS);
  private static final Pattern TIMES = Pattern.compile("(\\d++)\\h*+\\*");
  private static final Pattern SPECIAL = Pattern.compile("\\?[^?\\r\\n]{1,500}+[^?=]{0,500}+\\?");
  private static final Pattern COUNT = Pattern.compile("(?<=\\S)\\{\\d++(?:,\\d*+)?\\}");
  private static final Pattern ELLIPSIS = Pattern.compile("…|\\.\\.\\.?");
  private static final Pattern SIGNS =
      Pattern.compile(
          "\\|\\||(?:(?!" + BRACKETED + ")[^\\p{L}\\p{M}\\p{N}_\\s\\h|()\\[\\]{}'\"])++");

  /** A repeat touches what it repeats, and not what follows. */
  private static final Pattern ATTACHED_REPEAT =
      Pattern.compile("(?<=[>)\\]}\"'])[*+?](?=[\\s\\h|)\\]}]|$)|(?<=\\})[*+?]");

  private static final Map<String, String> ISO_BRACKETS =
      Map.of("(/", "[", "/)", "]", "(:", "{", ":)", "}");
  private static final Set<String> EMPTY_WORDS = Set.of("ε", "ϵ", "λ");
  private static final Set<Kind> BEFORE_OPERAND =
      EnumSet.of(Kind.DEFINES, Kind.BAR, Kind.OPEN, Kind.COMMA, Kind.MINUS, Kind.TIMES);

  private static final int LEXEMES_OF_A_RANGE = 3;

  private final Cursor cursor;
  private final Style style;
  private final Comments commentFinder;
  private final List<Lexeme> lexemes = new ArrayList<>();
  private final List<Span> comments = new ArrayList<>();

  BnfScanner(String text, Style style) {
    this.cursor = new Cursor(text);
    this.style = style;
    this.commentFinder = new Comments(cursor, style);
  }

  List<Span> comments() {
    return comments;
  }

  /** If so, how a rule was scanned depends on the text before it. */
  boolean sawUnclosedComment() {
    return commentFinder.sawUnclosed();
  }

  List<Lexeme> scan() {
    while (!cursor.atEnd()) {
      advance();
    }
    return lexemes;
  }

  /** The comments of the whole text. It keeps no more lexemes than a range looks back on. */
  List<Span> scanComments() {
    while (!cursor.atEnd()) {
      advance();
      if (lexemes.size() > LEXEMES_OF_A_RANGE) {
        lexemes.remove(0);
      }
    }
    return comments;
  }

  private void advance() {
    Budget.checkpoint();
    int commentEnd = commentFinder.end();
    if (commentEnd != Comments.NONE) {
      comments.add(cursor.advanceTo(commentEnd));
    } else if (Cursor.isSpace(cursor.peek())) {
      cursor.advanceTo(cursor.at() + 1);
    } else {
      add(next());
    }
  }

  /** Adds a lexeme, as the end of a range if a character and an ellipsis precede it. */
  private void add(Lexeme lexeme) {
    int size = lexemes.size();
    Optional<Lexeme> range =
        size >= 2 && isEllipsis(lexemes.get(size - 1))
            ? CharacterClasses.range(lexemes.get(size - 2), lexeme)
            : Optional.empty();
    if (range.isPresent()) {
      lexemes.subList(size - 2, size).clear();
    }
    lexemes.add(range.orElse(lexeme));
  }

  private static boolean isEllipsis(Lexeme lexeme) {
    return lexeme.kind() == Kind.UNKNOWN && ELLIPSIS.matcher(lexeme.text()).matches();
  }

  private Lexeme next() {
    if (Quotes.opens(cursor.peek())) {
      return Quotes.scan(cursor, style);
    }
    if (!style.isBare() && isPlainSign()) {
      return sign();
    }
    return CharacterClasses.scan(cursor, style)
        .or(
            () ->
                cursor
                    .match(ANGLE_NAME)
                    .map(name -> cursor.take(Kind.NAME, oneSpaced(name.group(1)), name.end())))
        .or(
            () ->
                style.isAngle()
                    ? Optional.empty()
                    : cursor
                        .match(TIMES)
                        .map(times -> cursor.take(Kind.TIMES, times.group(1), times.end())))
        .or(() -> cursor.match(style.isIso() ? SPACED_NAME : NAME).map(this::word))
        .orElseGet(() -> style.isBare() ? bareSign() : operator());
  }

  /** Whether no longer lexeme begins here, which saves trying every pattern. */
  private boolean isPlainSign() {
    return "|,;)]}".indexOf(cursor.peek()) >= 0 || cursor.sees("((") || cursor.sees("{{");
  }

  private Lexeme word(MatchResult word) {
    String written = oneSpaced(word.group());
    Kind kind = style.isAngle() || Character.isDigit(written.charAt(0)) ? Kind.LITERAL : Kind.NAME;
    return cursor.take(EMPTY_WORDS.contains(written) ? Kind.EMPTY : kind, written, word.end());
  }

  private static String oneSpaced(String name) {
    return name.replaceAll("\\h+", " ").strip();
  }

  private Lexeme bareSign() {
    if (cursor.sees(style.arrow())
        && follows(Kind.NAME)
        && (style.arrow().equals("::=")
            || Cursor.startsLine(cursor.text(), last().span().start()))) {
      return cursor.take(Kind.DEFINES, cursor.at() + style.arrow().length());
    }
    return cursor
        .take(Kind.REPEAT, ATTACHED_REPEAT)
        .or(
            () ->
                follows(Kind.LITERAL) && last().text().equals(",")
                    ? Optional.empty()
                    : cursor
                        .match(ELLIPSIS)
                        .filter(dots -> !dots.group().equals("..") || follows(Kind.LITERAL))
                        .map(dots -> cursor.take(Kind.UNKNOWN, dots.end())))
        .or(() -> cursor.take(Kind.LITERAL, SIGNS))
        .orElseGet(this::sign);
  }

  private Lexeme operator() {
    if (commentFinder.opensBlock()) {
      return cursor.take(Kind.FAULT, "this comment is never closed", cursor.at() + 2);
    }
    for (Map.Entry<String, String> bracket : ISO_BRACKETS.entrySet()) {
      if (cursor.sees(bracket.getKey())) {
        return cursor.take(
            cursor.sees("(") ? Kind.OPEN : Kind.CLOSE, bracket.getValue(), cursor.at() + 2);
      }
    }
    boolean operandDue = !lexemes.isEmpty() && BEFORE_OPERAND.contains(last().kind());
    return cursor
        .take(Kind.DEFINES, ARROW)
        .or(() -> cursor.take(Kind.UNKNOWN, ELLIPSIS))
        .or(() -> cursor.take(Kind.UNKNOWN, operandDue ? SPECIAL : COUNT))
        .orElseGet(this::sign);
  }

  private Lexeme sign() {
    int sign = cursor.peek();
    int end = cursor.at() + Character.charCount(sign);
    Kind kind =
        switch (sign) {
          case '|' -> Kind.BAR;
          case '/', '!' -> style.isIso() ? Kind.BAR : Kind.FAULT;
          case '(', '[', '{' -> Kind.OPEN;
          case ')', ']', '}' -> Kind.CLOSE;
          case '*', '+', '?' -> Kind.REPEAT;
          case ',' -> style.isAngle() ? Kind.FAULT : Kind.COMMA;
          case '-', '−' -> Kind.MINUS;
          case ';', '.' -> Kind.END;
          default -> Kind.FAULT;
        };
    return kind == Kind.FAULT
        ? cursor.take(
            kind,
            Words.quoted(Character.toString(sign))
                + " means nothing here; quote it to match that text",
            end)
        : cursor.take(kind, end);
  }

  private boolean follows(Kind kind) {
    return !lexemes.isEmpty() && last().kind() == kind;
  }

  private Lexeme last() {
    return lexemes.get(lexemes.size() - 1);
  }
}
