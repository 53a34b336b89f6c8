package dev.gramlens.grammar;

import dev.gramlens.core.Location;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import java.util.List;
import java.util.Set;

/** One definition, at {@code span} in {@code source}. */
public record Rule(
    String name, Set<Trait> traits, Expr.Choice body, Source source, Span nameSpan, Span span) {

  /** What the head of a definition says about it. */
  public enum Trait {
    LEXER,
    FRAGMENT,
    CASE_INSENSITIVE,
    CASE_SENSITIVE,
    /** It has parameters, return values or actions of its own. */
    HAS_CODE,
    HAS_PARAMETERS,
    /**
     * A command of it has a capital, which ANTLR's generated code obeys and its interpreter does
     * not.
     */
    TEMPLATE_COMMAND,
    /** {@code name^}: its tree gets a root node named after it. */
    TREE_ROOT
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public Location location() {
    return source.at(nameSpan);
  }

  public Location locate(Expr part) {
    return source.at(part.span());
  }

  public List<Expr.Sequence> alternatives() {
    return body.alternatives();
  }

  public boolean has(Expr.Note.Kind kind) {
    return body.all(Expr.Note.class).stream().anyMatch(note -> note.kind() == kind);
  }

  public Rule withBody(Expr.Choice other) {
    return new Rule(name, traits, other, source, nameSpan, span);
  }

  /** The same rule in another version of its text, {@code distance} characters further on. */
  public Rule moved(Source newSource, int distance) {
    return new Rule(
        name,
        traits,
        distance == 0 ? body : body.moved(distance),
        newSource,
        nameSpan.moved(distance),
        span.moved(distance));
  }
}
