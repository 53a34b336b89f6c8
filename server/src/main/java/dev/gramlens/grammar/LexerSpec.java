package dev.gramlens.grammar;

import java.util.List;

/**
 * The lexer of a grammar.
 *
 * @param entries its rules and fragments in order of priority; empty if the grammar has no lexer
 * @param hasSuperClass whether a class of the author's may change the tokens that it emits
 * @param hasMembers whether code of the author's in the lexer's own class may do so
 */
public record LexerSpec(List<Entry> entries, boolean hasSuperClass, boolean hasMembers) {
  public static final String DEFAULT_MODE = "DEFAULT_MODE";
  public static final LexerSpec NONE = new LexerSpec(List.of(), false, false);

  /** A lexer rule, with the terminal that it emits unless a command says otherwise (-1: none). */
  public record Entry(Rule rule, String mode, int terminal, boolean ignoresCase) {}

  public boolean exists() {
    return !entries.isEmpty();
  }

  /** Whether the argument of a {@code channel} command names the channel that the parser reads. */
  public static boolean isDefaultChannel(String channel) {
    return channel.equals("0") || channel.equals("DEFAULT_TOKEN_CHANNEL");
  }
}
