package dev.gramlens.editing;

import dev.gramlens.core.Location;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Rule;
import java.util.Optional;

/**
 * One place where a symbol is written.
 *
 * @param location with the quotes or angle brackets, if any
 * @param owner the definition that it is the head or a part of
 */
public record Occurrence(Symbol symbol, Role role, Location location, Optional<Rule> owner) {
  /** What the place does with the symbol. */
  public enum Role {
    /** The head of a rule, or the start of a mode. */
    DEFINITION,
    /** An entry of {@code tokens}, {@code channels}, {@code %token} or the like. */
    DECLARATION,
    USE,
    /** A use of a token by its literal, which stays as it is when the token is renamed. */
    ALIAS
  }

  public Span span() {
    return location.span();
  }

  public boolean isUse() {
    return role == Role.USE || role == Role.ALIAS;
  }

  /** The place of the name itself, inside any angle brackets. */
  public Location bareName() {
    String text = location.source().text(span());
    return isBracketed(text)
        ? location.source().at(new Span(span().start() + 1, span().end() - 1))
        : location;
  }

  static boolean isBracketed(String name) {
    return name.length() > 2
        && "<⟨".indexOf(name.charAt(0)) >= 0
        && ">⟩".indexOf(name.charAt(name.length() - 1)) >= 0;
  }
}
