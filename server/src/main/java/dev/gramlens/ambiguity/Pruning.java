package dev.gramlens.ambiguity;

import dev.gramlens.core.Location;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Takes alternatives out of a grammar. What remains keeps its places in the text. */
final class Pruning {
  private Pruning() {}

  /**
   * The grammar without the alternatives at some places, none of which is the first of its choice.
   */
  static Grammar without(Set<Location> places, Grammar grammar) {
    if (places.isEmpty()) {
      return grammar;
    }
    List<Rule> rules =
        grammar.rules().stream()
            .map(
                rule ->
                    rule.withBody(choice(rule.body(), part -> places.contains(rule.locate(part)))))
            .toList();
    return new Grammar(
        grammar.tool(),
        rules,
        grammar.vocabulary(),
        grammar.lexer(),
        grammar.precedence(),
        grammar.entries());
  }

  private static Expr.Choice choice(Expr.Choice choice, Predicate<Expr> goes) {
    return new Expr.Choice(
        choice.alternatives().stream()
            .filter(goes.negate())
            .map(
                kept ->
                    new Expr.Sequence(
                        kept.items().stream().map(item -> part(item, goes)).toList(), kept.span()))
            .toList(),
        choice.span());
  }

  private static Expr part(Expr part, Predicate<Expr> goes) {
    if (part instanceof Expr.Repeat repeat) {
      return new Expr.Repeat(
          part(repeat.body(), goes), repeat.times(), repeat.greedy(), repeat.span());
    }
    if (part instanceof Expr.Marked marked) {
      return new Expr.Marked(part(marked.operand(), goes), marked.root(), marked.span());
    }
    return part instanceof Expr.Choice group ? choice(group, goes) : part;
  }
}
