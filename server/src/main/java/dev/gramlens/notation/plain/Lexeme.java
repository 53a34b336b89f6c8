package dev.gramlens.notation.plain;

import dev.gramlens.core.Span;

/** A piece of a rule's text. The text of a literal is without its quotes. */
public record Lexeme(Kind kind, String text, Span span) {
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
    /** Text that cannot be read; its text is the message. */
    FAULT
  }
}
