package dev.gramlens.editing;

import dev.gramlens.core.Location;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.HostCode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds where a rule's actions and arguments name a symbol. Code is never edited. */
final class CodeReferences {
  private CodeReferences() {}

  /** The first {@code $name}, or Bison's {@code @name}, {@code $[name]} or {@code $<type>name}. */
  static Optional<Location> to(String name, Rule rule) {
    String text = rule.source().text();
    Matcher reference =
        Pattern.compile(
                "[$@](?:<[^<>\\s]*>)?(?:\\[%1$s\\]|%1$s(?![\\p{L}\\p{N}_]))"
                    .formatted(Pattern.quote(name)))
            .matcher(text);
    int end = rule.span().end();
    // This passes over comments and strings, in the grammar and in its code alike.
    for (int at = rule.span().start(); at < end; at = HostCode.next(text, at)) {
      if (reference.region(at, end).lookingAt()) {
        return Optional.of(rule.source().at(new Span(at, reference.end())));
      }
    }
    return Optional.empty();
  }
}
