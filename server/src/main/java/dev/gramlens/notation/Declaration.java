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
    /** A quoted string that stands for the token in the value. */
    ALIAS,
    /** The value is the number by which a scanner reports the token. */
    TOKEN_CODE,
    /** A token's precedence; the value is its associativity. One statement is one level. */
    PRECEDENCE,
    NONTERMINAL,
    START,
    /** A symbol that is named without being defined, as when it is given a type. */
    MENTION,
    /** A use of a rule that passes it arguments. */
    ARGUMENTS,
    CHANNEL,
    /** Code for the generated class; the name is "lexer", "parser" or empty. */
    MEMBERS,
    /** The id of the dialect that the file was read in; the value describes it. */
    DIALECT,
    /** A use of a construct that is read but not modelled. */
    UNMODELLED,
    /** The lexer mode of the rules that follow. */
    MODE
  }

  public Declaration moved(int distance) {
    return new Declaration(kind, name, value, span.moved(distance));
  }
}
