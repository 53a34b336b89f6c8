package dev.gramlens.notation;

import dev.gramlens.core.Span;

/** Something that a file says besides its rules, about the name at {@code span}. */
public record Declaration(Kind kind, String name, String value, Span span) {
  /** What is declared. */
  public enum Kind {
    /** The grammar's name; the value is "lexer", "parser" or empty. */
    GRAMMAR,
    IMPORT,
    /** The grammar or token file that tokens are taken from. */
    VOCABULARY,
    OPTION,
    /** A token; the value is its literal, or empty. */
    TOKEN,
    CHANNEL,
    /** A use of a construct that is read but not modelled. */
    UNMODELLED,
    /** The lexer mode of the rules that follow. */
    MODE
  }

  public Declaration moved(int distance) {
    return new Declaration(kind, name, value, span.moved(distance));
  }
}
