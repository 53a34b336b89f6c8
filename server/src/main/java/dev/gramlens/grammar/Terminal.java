package dev.gramlens.grammar;

import dev.gramlens.core.Location;
import dev.gramlens.core.Words;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * A token of a grammar.
 *
 * @param spelling how sentences list it
 * @param name its name, or empty
 * @param literal the one text that defines it, or empty
 * @param characters in a grammar over characters, the code points that it stands for
 */
public record Terminal(
    int id,
    Kind kind,
    String spelling,
    String name,
    String literal,
    IntervalSet characters,
    Location location) {

  /** The id of the end of input, in every vocabulary. */
  public static final int END = 0;

  /** Where a token comes from. */
  public enum Kind {
    END_OF_INPUT,
    /** A lexer rule or a declaration defines it. */
    DEFINED,
    /** Its lexer rule skips it or sends it to another channel, so the parser never sees it. */
    HIDDEN,
    /** Using it is what defines it. */
    IMPLICIT,
    /** It stands in for an undefined rule or an {@link Expr.Opaque}. */
    PLACEHOLDER
  }

  /** A class of characters, spelled as its most readable member. */
  public static Terminal ofClass(int id, IntervalSet characters) {
    String member = Character.toString(CodePoints.mostReadable(characters));
    return new Terminal(id, Kind.IMPLICIT, member, "", member, characters, Location.NOWHERE);
  }

  /** How messages show it: by its literal where it has one. */
  public String display() {
    return literal.isEmpty() ? spelling : Words.quoted(literal);
  }
}
