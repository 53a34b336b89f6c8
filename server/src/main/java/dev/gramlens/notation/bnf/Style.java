package dev.gramlens.notation.bnf;

import dev.gramlens.notation.Notation;

/**
 * How one file is written. The reading of a rule depends on its text and on this alone.
 *
 * @param arrow what most rules have after their name
 * @param terminator what ends every rule of a file with bare punctuation, or nothing
 */
record Style(
    Notation dialect, String arrow, Punctuation punctuation, String terminator, boolean escapes) {
  /** What punctuation outside quotes means. */
  enum Punctuation {
    /** It is all syntax. */
    OPERATORS,
    /** It is a terminal, but for bars, pairs of {@code [ ]} and braces, and attached repeats. */
    BARE,
    /** As BARE, but braces only group for a repeat, and other brackets are terminals too. */
    BARE_BRACKETS
  }

  static Style of(Notation dialect, String arrow, boolean escapes) {
    return new Style(dialect, arrow, Punctuation.OPERATORS, "", escapes);
  }

  Style with(Punctuation other, String otherTerminator) {
    return new Style(dialect, arrow, other, otherTerminator, escapes);
  }

  boolean isAngle() {
    return dialect == Notation.ANGLE_BNF;
  }

  boolean isIso() {
    return dialect == Notation.ISO_EBNF;
  }

  boolean isBare() {
    return punctuation != Punctuation.OPERATORS;
  }

  /** The dialect and each choice that was made within it, for the author to check. */
  String description() {
    return dialect.title()
        + switch (punctuation) {
          case OPERATORS -> "";
          case BARE -> " with bare terminals, [options] and {repetitions}";
          case BARE_BRACKETS -> " with bare terminals and {groups}*";
        }
        + (terminator.isEmpty() ? "" : ", rules ending in '" + terminator + "'")
        + (escapes ? ", with backslash escapes" : "");
  }
}
