package dev.gramlens.checks;

import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;

/** What several checks ask about tokens. */
final class Terminals {
  private Terminals() {}

  /**
   * Whether a symbol is EOF, or stands for an unknown part, which may hold EOF or match nothing.
   */
  static boolean isEndOrUnknown(Grammar grammar, int symbol) {
    return symbol == Terminal.END
        || (grammar.cfg().isTerminal(symbol)
            && grammar.vocabulary().get(symbol).kind() == Terminal.Kind.PLACEHOLDER);
  }

  /** The name in quotes, or the literal of a token that has none. */
  static String quote(Terminal terminal) {
    return terminal.name().isEmpty() ? terminal.display() : "'" + terminal.name() + "'";
  }
}
