package dev.gramlens.comparison.proofs;

import static java.util.stream.Collectors.joining;

import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Writes the symbols in a proof. The rules of the reference carry a prime, and groups and loops are
 * written out.
 */
public final class SymbolNames {
  private static final int DEEPEST_GROUP = 3;
  private static final int MOST_ALTERNATIVES = 6;

  private final Cfg cfg;
  private final IntFunction<Side> sideOfRule;

  public SymbolNames(Cfg cfg, IntFunction<Side> sideOfRule) {
    this.cfg = cfg;
    this.sideOfRule = sideOfRule;
  }

  public String of(int symbol) {
    return symbol(symbol, 0);
  }

  private String symbol(int symbol, int depth) {
    if (cfg.isTerminal(symbol)) {
      return cfg.name(symbol);
    }
    if (cfg.isRule(symbol)) {
      return cfg.name(symbol) + (sideOfRule.apply(symbol) == Side.REFERENCE ? "′" : "");
    }
    if (cfg.origin(symbol).equals(Origin.NONE)) {
      // A token that the other side's lexer reads as several.
      return cfg.name(symbol);
    }
    return depth == DEEPEST_GROUP ? "…" : helper(symbol, depth + 1);
  }

  /** A helper is some turns of a loop, if it has any, and then one of its other alternatives. */
  private String helper(int symbol, int depth) {
    List<Ints> turns = new ArrayList<>();
    List<Ints> exits = new ArrayList<>();
    for (Production production : cfg.productionsOf(symbol)) {
      Ints body = production.body();
      if (!body.isEmpty() && body.last() == symbol) {
        turns.add(body.slice(0, body.size() - 1));
      } else {
        exits.add(body);
      }
    }
    boolean optional = exits.removeIf(Ints::isEmpty);
    String loop = turns.isEmpty() ? "" : group(turns, depth) + "*";
    String end = exits.isEmpty() ? "" : group(exits, depth) + (optional ? "?" : "");
    return loop.isEmpty() && end.isEmpty() ? "ε" : (loop + " " + end).strip();
  }

  private String group(List<Ints> alternatives, int depth) {
    String text =
        alternatives.stream()
            .limit(MOST_ALTERNATIVES)
            .map(body -> form(body, depth))
            .collect(joining(" | "));
    boolean single = alternatives.size() == 1 && alternatives.get(0).size() == 1;
    return single ? text : "(" + text + (alternatives.size() > MOST_ALTERNATIVES ? " | …)" : ")");
  }

  private String form(Ints form, int depth) {
    return form.isEmpty()
        ? "ε"
        : form.stream().mapToObj(symbol -> symbol(symbol, depth)).collect(joining(" "));
  }
}
