package dev.gramlens.refactoring;

import dev.gramlens.core.Digraph;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.OperatorRule;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the rules that can start with themselves. */
public final class LeftCycles {
  private LeftCycles() {}

  /**
   * Whether the rule can start with itself, also inside a group or after parts that match nothing.
   */
  public static boolean isLeftRecursive(Grammar grammar, String name) {
    Cfg cfg = grammar.cfg();
    Digraph starts = new Digraph(cfg.symbolCount());
    for (Production production : cfg.productions()) {
      for (int symbol : production.body().array()) {
        starts.add(production.head(), symbol);
        if (!cfg.isNullable(symbol)) {
          break;
        }
      }
    }
    int symbol = cfg.symbolOf(name);
    return starts.shortestPath(symbol, symbol).length > 0
        || grammar.rule(name).filter(OperatorRule::applies).isPresent();
  }

  /**
   * The rules that lead from this one back to it by the first items of their alternatives, and last
   * itself.
   */
  static List<Rule> through(Grammar grammar, Rule rule) {
    List<Rule> rules = List.copyOf(grammar.rules());
    Numbering<String> names = new Numbering<>();
    rules.forEach(each -> names.of(each.name()));
    Digraph starts = new Digraph(rules.size());
    for (Rule user : rules) {
      for (Expr.Sequence alternative : user.alternatives()) {
        List<Expr> items = alternative.matchingItems();
        if (!items.isEmpty()
            && items.get(0) instanceof Expr.Name first
            && names.contains(first.name())) {
          starts.add(names.of(user.name()), names.of(first.name()));
        }
      }
    }
    int own = names.of(rule.name());
    return starts.components().stream()
        .filter(component -> Arrays.binarySearch(component, own) >= 0 && starts.isCyclic(component))
        .flatMap(
            component ->
                IntStream.concat(
                        Arrays.stream(component).filter(other -> other != own), IntStream.of(own))
                    .mapToObj(rules::get))
        .toList();
  }
}
