package dev.gramlens.lexing.spelling;

import dev.gramlens.core.Budget;
import dev.gramlens.lexing.Modes;
import dev.gramlens.lexing.Outcome;
import java.util.Optional;

/**
 * All that matters about a text for what can follow it.
 *
 * @param unfinished whether {@code more} has begun a token
 * @param hidden whether that token goes to another channel
 * @param ended whether the last lexeme needs the input to end here
 */
record Seam(Modes modes, Rivals rivals, boolean unfinished, boolean hidden, boolean ended) {
  static final Seam START = new Seam(Modes.INITIAL, Rivals.NONE, false, false, false);

  /** Whether a match here hands the parser a token. */
  boolean shows(Outcome outcome) {
    return outcome.effect() == Outcome.Effect.EMIT && !outcome.channel().hides(hidden);
  }

  /** The seam after a lexeme of the current mode; empty if the lexer would not read it as one. */
  Optional<Seam> after(Lexeme lexeme, Budget budget) {
    Outcome outcome = lexeme.outcome();
    boolean more = outcome.effect() == Outcome.Effect.MORE;
    return modes
        .after(outcome)
        .flatMap(
            next ->
                rivals
                    .after(lexeme, budget)
                    .map(
                        left ->
                            new Seam(
                                next,
                                left,
                                more,
                                more && outcome.channel().hides(hidden),
                                lexeme.needsEnd())));
  }
}
