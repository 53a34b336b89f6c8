package dev.gramlens.lexing;

import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;

/**
 * What a lexer does when an alternative of one of its rules wins: the sum of its commands.
 *
 * @param entry the rule's index in {@link LexerSpec#entries}
 * @param terminal the token that it emits; {@link Token#NO_TERMINAL} if it emits none, or an
 *     unknown one
 * @param modeChanges in the order in which they are made; see {@link Modes#after}
 */
public record Outcome(
    int entry, Effect effect, int terminal, Channel channel, List<ModeChange> modeChanges) {
  /** What becomes of the matched text. */
  public enum Effect {
    EMIT,
    SKIP,
    /** It becomes the start of the next match's text. */
    MORE
  }

  /** Where the token goes. A choice of channel lasts through {@code more}. */
  public enum Channel {
    UNCHANGED,
    DEFAULT,
    HIDDEN;

    /** Whether the token is hidden now, given whether it was before this match. */
    public boolean hides(boolean wasHidden) {
      return this == UNCHANGED ? wasHidden : this == HIDDEN;
    }
  }

  /** A {@code mode}, {@code pushMode} or {@code popMode} command. The last has no {@code mode}. */
  public record ModeChange(Expr.Note.Kind kind, int mode) {}

  /**
   * Reads the commands of an alternative. Of {@code skip}, {@code more} and {@code type}, the last
   * counts.
   */
  static Outcome of(Grammar grammar, int entry, Expr.Sequence alternative, List<String> modes) {
    Effect effect = Effect.EMIT;
    int terminal = grammar.lexer().entries().get(entry).terminal();
    Channel channel = Channel.UNCHANGED;
    List<ModeChange> changes = new ArrayList<>();
    for (Expr item : alternative.items()) {
      if (item instanceof Expr.Note note) {
        switch (note.kind()) {
          case SKIP -> effect = Effect.SKIP;
          case MORE -> effect = Effect.MORE;
          case TYPE -> {
            effect = Effect.EMIT;
            terminal =
                grammar
                    .vocabulary()
                    .named(note.argument())
                    .map(Terminal::id)
                    .orElse(Token.NO_TERMINAL);
          }
          case CHANNEL ->
              channel =
                  LexerSpec.isDefaultChannel(note.argument()) ? Channel.DEFAULT : Channel.HIDDEN;
          case MODE, PUSH_MODE, POP_MODE ->
              changes.add(new ModeChange(note.kind(), modeNumber(note.argument(), modes)));
          default -> {}
        }
      }
    }
    return new Outcome(
        entry,
        effect,
        effect == Effect.EMIT ? terminal : Token.NO_TERMINAL,
        channel,
        List.copyOf(changes));
  }

  private static int modeNumber(String argument, List<String> modes) {
    int mode = argument.matches("\\d{1,9}") ? Integer.parseInt(argument) : modes.indexOf(argument);
    return mode < modes.size() ? mode : Modes.UNKNOWN;
  }
}
