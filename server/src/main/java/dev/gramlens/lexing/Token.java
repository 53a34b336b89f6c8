package dev.gramlens.lexing;

import dev.gramlens.core.Ints;
import dev.gramlens.core.Span;
import java.util.List;

/**
 * A stretch of text as the lexer reads it.
 *
 * @param terminal its id in the grammar's vocabulary, or {@link #NO_TERMINAL}
 */
public record Token(Kind kind, int terminal, Span span) {
  public static final int NO_TERMINAL = -1;

  /** What becomes of the stretch. */
  public enum Kind {
    /** The parser reads it. */
    VISIBLE,
    /** It goes to another channel. */
    HIDDEN,
    /** It is dropped without complaint. */
    SKIPPED,
    /** The lexer cannot read it, and goes on after it. */
    ERROR
  }

  static Token skipped(int start, int end) {
    return new Token(Kind.SKIPPED, NO_TERMINAL, new Span(start, end));
  }

  static Token error(int start, int end) {
    return new Token(Kind.ERROR, NO_TERMINAL, new Span(start, end));
  }

  public boolean isVisible() {
    return kind == Kind.VISIBLE;
  }

  /** What a parser is offered: the visible tokens and the lexer's errors. */
  public static List<Token> offered(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> token.isVisible() || token.kind() == Kind.ERROR)
        .toList();
  }

  /** The terminals that the parser reads. */
  public static Ints word(List<Token> tokens) {
    return Ints.of(tokens.stream().filter(Token::isVisible).mapToInt(Token::terminal).toArray());
  }
}
