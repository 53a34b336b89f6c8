package dev.gramlens.editing;

import dev.gramlens.core.Location;
import dev.gramlens.grammar.Rule;
import java.util.List;
import java.util.stream.Stream;

/**
 * Something that a file defines, as an outline lists it.
 *
 * @param whole all of its text, which includes {@code name}
 * @param children the rules of a lexer mode
 */
public record Heading(Symbol symbol, Location name, Location whole, List<Heading> children) {
  static Heading of(Rule rule) {
    Symbol.Kind kind =
        rule.is(Rule.Trait.FRAGMENT)
            ? Symbol.Kind.FRAGMENT
            : rule.is(Rule.Trait.LEXER) ? Symbol.Kind.TOKEN : Symbol.Kind.RULE;
    return new Heading(
        new Symbol(kind, rule.name()), rule.location(), rule.source().at(rule.span()), List.of());
  }

  static Heading declaring(Symbol symbol, Location name) {
    return new Heading(symbol, name, name, List.of());
  }

  /** This heading, then those below it. */
  public Stream<Heading> flattened() {
    return Stream.concat(Stream.of(this), children.stream());
  }
}
