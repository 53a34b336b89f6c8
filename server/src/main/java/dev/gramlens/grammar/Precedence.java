package dev.gramlens.grammar;

import java.util.Optional;

/** A terminal's place in Yacc's precedence declarations. A higher level binds tighter. */
public record Precedence(int level, Associativity associativity) {
  /** What happens between two operators of one level. */
  public enum Associativity {
    LEFT,
    RIGHT,
    NONASSOC,
    PRECEDENCE
  }

  /**
   * The precedence of an alternative: that of the token in its {@link Expr.Note.Kind#PRECEDENCE}
   * note, or without a note that of its last token. A note that names no token gives it none.
   */
  public static Optional<Precedence> of(Grammar grammar, Expr.Sequence alternative) {
    Optional<Expr.Note> note = alternative.note(Expr.Note.Kind.PRECEDENCE);
    Optional<Terminal> token =
        note.isPresent()
            ? grammar.vocabulary().named(note.get().argument())
            : alternative.items().stream()
                .flatMap(item -> grammar.terminalOf(item).stream())
                .reduce((earlier, later) -> later);
    return token.map(terminal -> grammar.precedence().get(terminal.id()));
  }
}
