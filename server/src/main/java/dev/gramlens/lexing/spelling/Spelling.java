package dev.gramlens.lexing.spelling;

import java.util.Locale;
import java.util.Optional;

/** A text for some tokens, or why there is none. */
public sealed interface Spelling {
  /** A text that the grammar's lexer has turned back into exactly those tokens. */
  record Text(String text) implements Spelling {}

  /**
   * No text was found.
   *
   * @param position the index of the token that stands in the way
   * @param message says why, in the grammar's own names
   */
  record Missing(Reason reason, int position, String message) implements Spelling {
    public static final Missing GAVE_UP =
        new Missing(Reason.GAVE_UP, 0, "the search for one took too long");
  }

  /** Why a token has no text. */
  enum Reason {
    /** No lexer rule emits it, but the lexer's own code may. */
    EMITTED_BY_CODE,
    /** Nothing emits it. */
    ONLY_DECLARED,
    /** Other rules win on its texts. */
    SHADOWED,
    /** The lexer skips it or sends it to another channel. */
    HIDDEN,
    /** The lexer is in no mode that has it. */
    WRONG_MODE,
    /** It runs together with its neighbour, and nothing can separate them. */
    FUSES,
    /** The search ran out of steps or time. */
    GAVE_UP;

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  default Optional<String> found() {
    return this instanceof Text text ? Optional.of(text.text()) : Optional.empty();
  }
}
