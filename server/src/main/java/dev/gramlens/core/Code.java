package dev.gramlens.core;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of finding. Their ids are part of the public interface. */
public enum Code {
  SYNTAX_ERROR("The text does not follow the notation."),
  DUPLICATE_RULE("A rule is defined twice."),
  MISSING_IMPORT("An imported grammar or a token vocabulary cannot be found."),
  EMPTY_LOOP("A loop repeats something that can match nothing."),
  UNDEFINED_SYMBOL("Nothing defines this rule or token."),
  UNREACHABLE_RULE("No entry rule leads to this rule."),
  UNPRODUCTIVE_RULE("This rule matches no finite input."),
  UNUSED_TOKEN("No rule uses this token."),
  DEAD_ALTERNATIVE("This alternative can never match, or an earlier one covers it."),
  SHADOWED_TOKEN("The lexer can never produce this token."),
  MISSING_EOF("A path through an entry rule does not end in EOF."),
  LEFT_RECURSION("A rule can start with itself."),
  CYCLIC_RULE("A rule can derive just itself."),
  LL_CONFLICT("The lookahead does not decide between alternatives."),
  POTENTIAL_AMBIGUITY("An ambiguity was neither ruled out nor confirmed."),
  AMBIGUITY("A sentence has two parse trees."),
  REFERENCE_MISMATCH("The grammar differs from its reference."),
  UNSUPPORTED("The analyses cannot model this construct."),
  INVALID_SETTING("A setting or a gramlens comment is not understood."),
  SUSPECT_CHARACTER("A character is invisible, or its encoding had to be guessed."),
  GUESSED_IMPORT("An imported grammar or a token vocabulary was taken from another folder."),
  ANTLR_RESTRICTION("The language is clear, but ANTLR refuses or warns of how it is written.");

  private final String summary;

  Code(String summary) {
    this.summary = summary;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String summary() {
    return summary;
  }

  /** Whether the marked text could be deleted, so that editors fade it. */
  public boolean marksUnnecessary() {
    return this == UNREACHABLE_RULE
        || this == UNPRODUCTIVE_RULE
        || this == UNUSED_TOKEN
        || this == DEAD_ALTERNATIVE;
  }

  public static Optional<Code> withId(String id) {
    return Arrays.stream(values()).filter(code -> code.id().equals(id)).findFirst();
  }
}
