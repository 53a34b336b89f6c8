package dev.gramlens.ambiguity.readings;

import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import java.util.List;

/** Names parts of rules in messages. */
public final class Quotes {
  private Quotes() {}

  /** The text of the part, in backquotes. */
  public static String of(Origin origin) {
    Span span = origin.expr().span();
    if (origin.expr() instanceof Expr.Sequence alternative) {
      List<Expr> items = alternative.matchingItems();
      if (items.isEmpty()) {
        return "the empty alternative";
      }
      // A label or an action at the end would only lengthen the quotation.
      span = span.through(items.get(items.size() - 1).span());
    }
    return "`" + origin.source().at(span).excerpt() + "`";
  }

  /**
   * The same, with its number if its rule has several parts that are quoted alike; a long
   * alternative has only that.
   */
  static String distinct(Origin origin, Grammar grammar) {
    String quote = of(origin);
    int alternative =
        grammar
            .rule(origin.rule())
            .map(rule -> rule.alternatives().indexOf(origin.expr()))
            .orElse(-1);
    if (alternative >= 0 && quote.endsWith("...`")) {
      return "alternative " + (alternative + 1);
    }
    List<Span> alike =
        grammar.rule(origin.rule()).stream()
            .flatMap(rule -> rule.body().all(origin.expr().getClass()).stream())
            .filter(
                part ->
                    of(new Origin(origin.role(), origin.rule(), origin.source(), part))
                        .equals(quote))
            .map(Expr::span)
            .toList();
    return alike.size() < 2
        ? quote
        : quote
            + " (no. "
            + (alike.indexOf(origin.expr().span()) + 1)
            + " of "
            + alike.size()
            + ")";
  }
}
