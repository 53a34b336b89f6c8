package dev.gramlens.lookahead;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntHashSet;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Location;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.List;
import java.util.Optional;

/** Finds the text that puts a token into the FOLLOW set of a nonterminal. */
final class Followers {
  /** Keeps the work for one conflict constant. Past it, the finding goes without this place. */
  private static final int MOST_USES_VISITED = 500;

  private final Grammar grammar;
  private final Cfg cfg;
  private final Budget budget;

  Followers(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    cfg = grammar.cfg();
    this.budget = budget;
  }

  /** The nearest item that can come right after the nonterminal and start with the token. */
  Optional<Location> nearest(int nonterminal, int token) {
    IntHashSet seen = IntHashSet.from(nonterminal);
    IntArrayDeque todo = IntArrayDeque.from(nonterminal);
    int visited = 0;
    while (!todo.isEmpty()) {
      for (Cfg.Use use : cfg.usesOf(todo.removeFirst())) {
        budget.poll();
        if (++visited > MOST_USES_VISITED) {
          return Optional.empty();
        }
        Production production = use.production();
        if (!cfg.contexts().isUseful(production.head())
            || !cfg.shortest().isProductive(production)) {
          continue;
        }
        int next = use.index() + 1;
        while (next < production.size()
            && !canStart(production.symbol(next), token)
            && cfg.isNullable(production.symbol(next))) {
          next++;
        }
        if (next < production.size()) {
          if (canStart(production.symbol(next), token)) {
            return Optional.of(locate(production, next));
          }
        } else if (cfg.firstFollow().follow(production.head()).get(token)
            && seen.add(production.head())) {
          todo.addLast(production.head());
        }
      }
    }
    return Optional.empty();
  }

  private boolean canStart(int symbol, int token) {
    return cfg.firstFollow().first(symbol).get(token);
  }

  /** The item at an index where the text tells which it is, else the whole alternative. */
  private Location locate(Production production, int index) {
    int symbol = production.symbol(index);
    if (!cfg.isTerminal(symbol) && !cfg.isRule(symbol)) {
      return cfg.origin(symbol).location();
    }
    Origin origin = production.origin();
    if (origin.expr() instanceof Expr.Sequence alternative) {
      List<Expr> items = alternative.matchingItems();
      if (items.size() == production.size() && stands(items.get(index), symbol)) {
        return origin.source().at(items.get(index).span());
      }
    }
    return origin.location();
  }

  private boolean stands(Expr item, int symbol) {
    return cfg.isTerminal(symbol)
        ? grammar.terminalOf(item).filter(terminal -> terminal.id() == symbol).isPresent()
        : item instanceof Expr.Name name && name.name().equals(cfg.name(symbol));
  }
}
