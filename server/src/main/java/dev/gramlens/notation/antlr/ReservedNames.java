package dev.gramlens.notation.antlr;

import java.util.Set;

/** The names that ANTLR keeps for itself. */
public final class ReservedNames {
  private static final Set<String> NAMES =
      Set.of(
          "catch",
          "channels",
          "finally",
          "fragment",
          "grammar",
          "import",
          "lexer",
          "locals",
          "mode",
          "options",
          "parser",
          "private",
          "protected",
          "public",
          "returns",
          "throws",
          "tokens",
          "DEFAULT_MODE",
          "DEFAULT_TOKEN_CHANNEL",
          "EOF",
          "HIDDEN",
          "MAX_CHAR_VALUE",
          "MIN_CHAR_VALUE",
          "MORE",
          "SKIP");

  private ReservedNames() {}

  public static boolean contains(String name) {
    return NAMES.contains(name);
  }
}
