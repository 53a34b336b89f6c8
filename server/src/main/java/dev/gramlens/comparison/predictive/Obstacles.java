package dev.gramlens.comparison.predictive;

import dev.gramlens.core.Digraph;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.Optional;
import java.util.stream.IntStream;

/** What keeps a grammar from being read as a predictive parser with one token of lookahead. */
public final class Obstacles {
  private Obstacles() {}

  /** The first obstacle among the rules that the start rule uses, as a clause for the author. */
  public static Optional<String> first(Grammar grammar, int lookahead) {
    if (lookahead > 1) {
      return Optional.of(
          "it asks for " + lookahead + " tokens of lookahead, and only k = 1 is modelled");
    }
    Cfg used = ParsedLanguage.fromStart(grammar).trimmed();
    return leftRecursive(used)
        .map(
            rule ->
                Words.quoted(rule)
                    + " is left-recursive, so its procedure would call itself without end; write it"
                    + " as a loop")
        .or(
            () ->
                backtracking(grammar, used)
                    .map(rule -> Words.quoted(rule) + " backtracks, which is not modelled"));
  }

  private static Optional<String> backtracking(Grammar grammar, Cfg used) {
    return used.nonterminals()
        .filter(used::isRule)
        .mapToObj(used::name)
        .filter(name -> grammar.rule(name).orElseThrow().has(Expr.Note.Kind.BACKTRACKING))
        .findFirst();
  }

  /**
   * Lowering has already turned ANTLR's operator rules into loops, so those are told by their
   * helpers.
   */
  private static Optional<String> leftRecursive(Cfg cfg) {
    Digraph startsWith = new Digraph(cfg.symbolCount());
    for (Production production : cfg.productions()) {
      for (int symbol : production.body().array()) {
        if (symbol != production.head() || cfg.isRule(symbol)) {
          startsWith.add(production.head(), symbol);
        }
        if (!cfg.isNullable(symbol)) {
          break;
        }
      }
    }
    return IntStream.concat(
            startsWith.components().stream()
                .filter(startsWith::isCyclic)
                .mapToInt(component -> component[0]),
            cfg.nonterminals().filter(symbol -> cfg.origin(symbol).role() == Origin.Role.OPERAND))
        .mapToObj(cfg::name)
        .findFirst();
  }
}
