package dev.gramlens.parsing.repair;

import dev.gramlens.grammar.Terminal;

/**
 * How readily a token is forgotten or typed by mistake. It decides among repairs of the same cost.
 */
public enum Likelihood {
  /** A separator or a closing bracket. */
  DELIMITER(1),
  PUNCTUATION(2),
  /** A name, a number or any other token with many texts. */
  VALUE(5),
  KEYWORD(6),
  /** No text gives this token. */
  UNWRITABLE(60);

  private final int oddness;

  Likelihood(int oddness) {
    this.oddness = oddness;
  }

  int oddness() {
    return oddness;
  }

  public static Likelihood of(Terminal terminal, boolean hasText) {
    String literal = terminal.literal();
    if (!hasText) {
      return UNWRITABLE;
    }
    if (literal.isEmpty()) {
      return VALUE;
    }
    if (literal.length() == 1 && ",;)]}".contains(literal)) {
      return DELIMITER;
    }
    return literal.codePoints().anyMatch(Character::isLetterOrDigit) ? KEYWORD : PUNCTUATION;
  }
}
