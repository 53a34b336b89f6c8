package dev.gramlens.editing;

/** What a name or a literal in a grammar stands for. */
public record Symbol(Kind kind, String name) {
  /** The sorts of things that a grammar names. */
  public enum Kind {
    RULE,
    TOKEN,
    FRAGMENT,
    /** A terminal that has no name of its own; it is called by its text. */
    LITERAL,
    MODE,
    CHANNEL,
    UNDEFINED
  }

  /** Equal for one symbol in all grammars that share its file, though only some may define it. */
  Symbol key() {
    return switch (kind) {
      case RULE, TOKEN, FRAGMENT -> new Symbol(Kind.UNDEFINED, name);
      case LITERAL, MODE, CHANNEL, UNDEFINED -> this;
    };
  }
}
