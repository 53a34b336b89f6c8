package dev.gramlens.parsing;

import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Says whether {@code ^} and {@code !} are all that shapes a grammar's trees, in the way that
 * {@link PredictiveParser} runs them.
 */
public final class TreeOperators {
  private TreeOperators() {}

  /** The first reason why the trees of a start rule are not known, as a clause. */
  public static Optional<String> obstacle(Grammar grammar, String start) {
    Cfg language = grammar.language(start);
    return language
        .nonterminals()
        .filter(language::isRule)
        .mapToObj(symbol -> grammar.rule(language.name(symbol)).orElseThrow())
        .flatMap(
            rule ->
                obstacle(grammar, rule)
                    .map(what -> "the rule " + Words.quoted(rule.name()) + " " + what)
                    .stream())
        .findFirst();
  }

  private static Optional<String> obstacle(Grammar grammar, Rule rule) {
    if (rule.has(Expr.Note.Kind.REWRITE)) {
      return Optional.of(
          "builds its tree by other means than ^ and ! on its items, such as a rewrite with ->");
    }
    if (rule.has(Expr.Note.Kind.BACKTRACKING)) {
      return Optional.of("backtracks, which a predictive parser does not");
    }
    return rule.body().all(Expr.Marked.class).stream()
        .filter(marked -> marked.root() && !isOneToken(grammar, marked.operand()))
        .findFirst()
        .map(
            marked ->
                "has ^ after "
                    + Words.quoted(rule.source().text(marked.operand().span()))
                    + ", which is not always one plain token; put the ^ on a token");
  }

  /** Whether it only ever matches one token without a mark, as a rule that lists operators does. */
  private static boolean isOneToken(Grammar grammar, Expr operand) {
    Set<String> seen = new HashSet<>();
    Deque<Expr> todo = new ArrayDeque<>(List.of(operand));
    while (!todo.isEmpty()) {
      Expr expr = todo.pop();
      Optional<Rule> called =
          expr instanceof Expr.Name name ? grammar.rule(name.name()) : Optional.empty();
      if (called.isPresent() && !called.get().is(Rule.Trait.TREE_ROOT)) {
        called.filter(rule -> seen.add(rule.name())).ifPresent(rule -> todo.push(rule.body()));
      } else if (expr instanceof Expr.Choice choice) {
        todo.addAll(choice.alternatives());
      } else if (expr instanceof Expr.Sequence sequence && sequence.matchingItems().size() == 1) {
        todo.addAll(sequence.matchingItems());
      } else if (!(expr instanceof Expr.AnyBut)
          && grammar.terminalOf(expr).filter(token -> token.id() != Terminal.END).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
