package dev.gramlens.notation.plain;

import dev.gramlens.core.Span;
import java.text.Normalizer;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * A piece of a rule's text. The text of a literal is without its quotes.
 *
 * @param characters what a class or a range matches
 */
public record Lexeme(Kind kind, String text, Span span, IntervalSet characters) {
  private static final IntervalSet NO_CHARACTERS = new IntervalSet();

  /** A name is the same whether its accents are composed or not. */
  public Lexeme {
    text = kind == Kind.NAME ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
  }

  public Lexeme(Kind kind, String text, Span span) {
    this(kind, text, span, NO_CHARACTERS);
  }

  /** What a lexeme is to {@link BodyParser}. */
  public enum Kind {
    NAME,
    LITERAL,
    EMPTY,
    BAR,
    OPEN,
    CLOSE,
    REPEAT,
    DEFINES,
    CHARACTERS,
    COMMA,
    /** The sign of an exception. */
    MINUS,
    /** {@code 3 *}; its text is the number. */
    TIMES,
    /** The end of a rule. */
    END,
    /** A part whose language is not known, such as a description in words. */
    UNKNOWN,
    /** Text that cannot be read; its text is the message. */
    FAULT
  }
}
