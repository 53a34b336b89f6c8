package dev.gramlens.editing;

import dev.gramlens.core.Location;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A part of a rule as a railroad diagram draws it: without actions, labels and needless brackets.
 *
 * @param text what a rule or a token shows; null for the other kinds
 */
public record Diagram(Kind kind, @Nullable String text, Location location, List<Diagram> children) {
  /** The shape of a part. An empty sequence matches the empty word. */
  public enum Kind {
    CHOICE("choice"),
    SEQUENCE("sequence"),
    OPTIONAL("optional"),
    ZERO_OR_MORE("zeroOrMore"),
    ONE_OR_MORE("oneOrMore"),
    RULE("rule"),
    TOKEN("token");

    private final String id;

    Kind(String id) {
      this.id = id;
    }

    public String id() {
      return id;
    }
  }

  /** The alternatives of all the definitions of one rule, which stand in one file. */
  public static Diagram of(List<Rule> definitions, Grammar grammar) {
    Rule first = definitions.get(0);
    Predicate<String> isRule =
        first.is(Rule.Trait.LEXER) ? name -> !name.equals("EOF") : grammar.ruleNames()::contains;
    Span whole = first.body().span().through(definitions.get(definitions.size() - 1).body().span());
    List<Expr.Sequence> alternatives =
        definitions.stream().flatMap(rule -> rule.alternatives().stream()).toList();
    return of(new Expr.Choice(alternatives, whole), first.source(), isRule);
  }

  private static Diagram of(Expr part, Source source, Predicate<String> isRule) {
    Location place = source.at(part.span());
    if (part instanceof Expr.Name name) {
      return new Diagram(
          isRule.test(name.name()) ? Kind.RULE : Kind.TOKEN, name.name(), place, List.of());
    }
    Kind kind = shape(part);
    if (kind == Kind.TOKEN) {
      return new Diagram(kind, Words.visible(place.excerpt()), place, List.of());
    }
    List<Diagram> children =
        part.children().stream()
            .filter(child -> !(child instanceof Expr.Note))
            .map(child -> of(child, source, isRule))
            .toList();
    return children.size() == 1 && !(part instanceof Expr.Repeat)
        ? children.get(0)
        : new Diagram(kind, null, place, children);
  }

  private static Kind shape(Expr part) {
    if (part instanceof Expr.Repeat repeat) {
      return switch (repeat.times()) {
        case AT_MOST_ONCE -> Kind.OPTIONAL;
        case ANY -> Kind.ZERO_OR_MORE;
        case AT_LEAST_ONCE -> Kind.ONE_OR_MORE;
      };
    }
    if (part instanceof Expr.Sequence || part instanceof Expr.Marked) {
      return Kind.SEQUENCE;
    }
    return part instanceof Expr.Choice ? Kind.CHOICE : Kind.TOKEN;
  }
}
