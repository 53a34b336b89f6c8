package dev.gramlens.comparison.causes;

import dev.gramlens.core.Location;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Origin;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the text of one symbol of a production, by lining up its body with the items that were
 * lowered to it.
 */
final class SymbolText {
  private SymbolText() {}

  /** The place of the symbol, or of the whole production where the two do not line up. */
  static Location of(Cfg.Use use) {
    Origin origin = use.production().origin();
    List<Expr> items = new ArrayList<>();
    if (origin.expr() instanceof Expr.Repeat repeat) {
      addItems(repeat.body(), items);
      if (repeat.times() != Expr.Repeat.Times.AT_MOST_ONCE) {
        items.add(repeat);
      }
    } else {
      addItems(origin.expr(), items);
    }
    if (origin.role() == Origin.Role.BINARY || origin.role() == Origin.Role.SUFFIX) {
      // The left operand is not in the body, which ends with the further operators instead.
      items.remove(0);
      items.add(origin.expr());
    }
    return items.size() == use.production().size()
        ? origin.source().at(items.get(use.index()).span())
        : origin.location();
  }

  private static void addItems(Expr expr, List<Expr> items) {
    if (expr instanceof Expr.Sequence
        || expr instanceof Expr.Marked
        || (expr instanceof Expr.Choice choice && choice.alternatives().size() == 1)) {
      expr.children().forEach(child -> addItems(child, items));
    } else if (!(expr instanceof Expr.Note)) {
      if (expr instanceof Expr.Repeat repeat && repeat.times() == Expr.Repeat.Times.AT_LEAST_ONCE) {
        addItems(repeat.body(), items);
      }
      items.add(expr);
    }
  }
}
