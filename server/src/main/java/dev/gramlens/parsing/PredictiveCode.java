package dev.gramlens.parsing;

import static java.util.Objects.requireNonNull;

import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.OperatorRule;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The procedures of a predictive parser: the rules' expressions, with the lookahead of each
 * decision.
 */
final class PredictiveCode {
  /** A statement of a procedure. */
  sealed interface Step {}

  record Match(BitSet terminals) implements Step {}

  record Call(Rule rule) implements Step {}

  record Block(List<Step> steps) implements Step {}

  record Marked(Expr.Marked operator, Step operand) implements Step {}

  /** Takes the first branch whose lookahead has the next token. */
  record Decision(List<BitSet> lookaheads, List<Step> branches) implements Step {}

  /** Runs the body while the next token can begin it. */
  record Loop(BitSet first, Step body) implements Step {}

  /** A nonterminal that has productions but no expression of its own: a state of an exception. */
  record State(int symbol) implements Step {}

  private static final Step NOTHING = new Block(List.of());

  private final Grammar grammar;
  private final Cfg cfg;
  private final Map<String, Step> bodies = new HashMap<>();

  /**
   * The nonterminals of each expression, in the order of the text: a reader may use one expression
   * twice.
   */
  private final IdentityHashMap<Expr, Deque<Integer>> symbols = new IdentityHashMap<>();

  PredictiveCode(Grammar grammar, String start) {
    this.grammar = grammar;
    cfg = grammar.cfg().startingAt(grammar.cfg().symbolOf(start));
    cfg.nonterminals()
        .forEach(
            symbol ->
                symbols
                    .computeIfAbsent(cfg.origin(symbol).expr(), expr -> new ArrayDeque<>())
                    .add(symbol));
    for (Rule rule : grammar.rules()) {
      // The productions of an operator rule are not its alternatives; as written it is
      // left-recursive.
      boolean flattened = grammar.tool() == Tool.ANTLR && OperatorRule.applies(rule);
      bodies.put(rule.name(), flattened ? new Call(rule) : compile(rule.body()));
    }
  }

  Step body(Rule rule) {
    return requireNonNull(bodies.get(rule.name()));
  }

  Step body(State state) {
    return decision(
        state.symbol(),
        cfg.productionsOf(state.symbol()).stream()
            .map(
                move ->
                    move.size() == 0
                        ? NOTHING
                        : new Block(List.of(match(move.symbol(0)), new State(move.symbol(1)))))
            .toList());
  }

  private Step compile(Expr expr) {
    if (expr instanceof Expr.Name name && grammar.rule(name.name()).isPresent()) {
      return new Call(grammar.rule(name.name()).orElseThrow());
    } else if (expr instanceof Expr.Literal literal && grammar.vocabulary().isOverCharacters()) {
      return new Block(
          literal
              .text()
              .codePoints()
              .mapToObj(
                  character -> match(grammar.vocabulary().containing(character).orElseThrow().id()))
              .toList());
    } else if (expr instanceof Expr.Name || expr instanceof Expr.Literal) {
      return match(grammar.terminalOf(expr).orElseThrow().id());
    } else if (expr instanceof Expr.Characters || expr instanceof Expr.AnyBut) {
      return new Match(cfg.firstFollow().first(symbolOf(expr)));
    } else if (expr instanceof Expr.Marked marked) {
      return new Marked(marked, compile(marked.operand()));
    } else if (expr instanceof Expr.Choice choice && choice.alternatives().size() != 1) {
      return decision(symbolOf(expr), compileParts(expr));
    } else if (expr instanceof Expr.Repeat repeat) {
      return compileRepeat(repeat);
    } else if (expr instanceof Expr.Difference difference && difference.exact().isPresent()) {
      int first = symbolOf(expr);
      difference.exact().get().states().stream().skip(1).forEach(state -> symbolOf(expr));
      return new State(first);
    } else if (expr instanceof Expr.Difference || expr instanceof Expr.Opaque) {
      return new Match(new BitSet());
    }
    return new Block(compileParts(expr));
  }

  private List<Step> compileParts(Expr expr) {
    return expr.children().stream().map(this::compile).toList();
  }

  private Step compileRepeat(Expr.Repeat repeat) {
    int symbol = symbolOf(repeat);
    Step body = compile(repeat.body());
    Loop loop = new Loop(cfg.firstFollow().first(symbol), body);
    return switch (repeat.times()) {
      case AT_MOST_ONCE -> decision(symbol, List.of(body, NOTHING));
      case ANY -> loop;
      case AT_LEAST_ONCE -> new Block(List.of(body, loop));
    };
  }

  private Step decision(int symbol, List<Step> branches) {
    return new Decision(
        cfg.productionsOf(symbol).stream()
            .map(
                production ->
                    cfg.shortest().isProductive(production)
                        ? cfg.firstFollow().lookahead(production, 0)
                        : new BitSet())
            .toList(),
        branches);
  }

  private int symbolOf(Expr expr) {
    return requireNonNull(symbols.get(expr)).remove();
  }

  private static Step match(int terminal) {
    BitSet only = new BitSet();
    only.set(terminal);
    return new Match(only);
  }
}
