package dev.gramlens.grammar;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Location;
import dev.gramlens.grammar.Origin.Role;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Turns rules into productions, with a helper nonterminal for each group, loop, optional part and
 * set (see {@link Role}). Each way to match a rule's body is exactly one derivation, so the result
 * is as ambiguous as the rules are, and no more.
 */
final class Lowering {
  private final Grammar grammar;
  private final boolean flattens;
  private final Vocabulary vocabulary;
  private final Cfg.Builder cfg;
  private final Map<String, Integer> ruleSymbols = new HashMap<>();
  private final Map<Location, Integer> placeholders = new HashMap<>();

  private Lowering(Grammar grammar, boolean flattens) {
    this.flattens = flattens;
    this.grammar = grammar;
    vocabulary = grammar.vocabulary();
    cfg = new Cfg.Builder(vocabulary.terminals().stream().map(Terminal::display).toList());
    for (Terminal terminal : vocabulary.terminals()) {
      if (terminal.kind() == Terminal.Kind.PLACEHOLDER) {
        placeholders.put(terminal.location(), terminal.id());
      }
    }
  }

  /** {@code flattens} is whether an {@link OperatorRule} gets its flat form. */
  static Cfg of(Grammar grammar, boolean flattens) {
    Lowering lowering = new Lowering(grammar, flattens);
    grammar
        .rules()
        .forEach(
            rule ->
                lowering.ruleSymbols.put(
                    rule.name(), lowering.nonterminal(Role.RULE, rule, rule.body())));
    grammar.rules().forEach(lowering::lowerRule);
    return lowering.cfg.build(
        EntryRules.of(grammar).stream().mapToInt(lowering::symbolOf).toArray());
  }

  private int symbolOf(String rule) {
    return requireNonNull(ruleSymbols.get(rule));
  }

  private void lowerRule(Rule rule) {
    if (flattens && OperatorRule.applies(rule)) {
      lowerOperators(rule);
    } else {
      addAlternatives(symbolOf(rule.name()), rule, rule.body());
    }
  }

  private void lowerOperators(Rule rule) {
    int operand = nonterminal(Role.OPERAND, rule, rule.body());
    int operators = nonterminal(Role.OPERATORS, rule, rule.body());
    cfg.add(
        symbolOf(rule.name()), Ints.of(operand, operators), origin(Role.GLUE, rule, rule.body()));
    for (Expr.Sequence alternative : rule.alternatives()) {
      Role role = OperatorRule.role(rule, alternative);
      Ints body = lower(rule, alternative);
      Origin origin = origin(role, rule, alternative);
      switch (role) {
        case BINARY ->
            cfg.add(
                operators,
                body.slice(1, body.size() - 1).append(operand).append(operators),
                origin);
        case SUFFIX -> cfg.add(operators, body.from(1).append(operators), origin);
        case PREFIX -> cfg.add(operand, body.slice(0, body.size() - 1).append(operand), origin);
        default -> cfg.add(operand, body, origin);
      }
    }
    cfg.add(operators, Ints.EMPTY, origin(Role.SKIP, rule, rule.body()));
  }

  private void addAlternatives(int head, Rule rule, Expr.Choice choice) {
    for (Expr.Sequence alternative : choice.alternatives()) {
      cfg.add(head, lower(rule, alternative), origin(Role.ALTERNATIVE, rule, alternative));
    }
  }

  private Ints lower(Rule rule, Expr expr) {
    IntArrayList symbols = new IntArrayList();
    append(rule, expr, symbols);
    return Ints.of(symbols);
  }

  private void append(Rule rule, Expr expr, IntArrayList symbols) {
    if (expr instanceof Expr.Name name) {
      Integer symbol = ruleSymbols.get(name.name());
      symbols.add(symbol != null ? symbol : vocabulary.named(name.name()).orElseThrow().id());
    } else if (expr instanceof Expr.Literal literal && vocabulary.isOverCharacters()) {
      literal
          .text()
          .codePoints()
          .forEach(c -> symbols.add(vocabulary.containing(c).orElseThrow().id()));
    } else if (expr instanceof Expr.Literal literal) {
      symbols.add(vocabulary.withLiteral(literal.text()).orElseThrow().id());
    } else if (expr instanceof Expr.Characters characters) {
      symbols.add(set(rule, expr, vocabulary.classesOf(characters.set())));
    } else if (expr instanceof Expr.AnyBut anyBut) {
      BitSet excluded = new BitSet();
      anyBut
          .excluded()
          .forEach(item -> grammar.terminalOf(item).ifPresent(t -> excluded.set(t.id())));
      symbols.add(
          set(
              rule,
              expr,
              vocabulary.terminals().stream()
                  .filter(
                      t ->
                          !excluded.get(t.id())
                              && (t.kind() == Terminal.Kind.DEFINED
                                  || t.kind() == Terminal.Kind.IMPLICIT))));
    } else if (expr instanceof Expr.Choice choice && choice.alternatives().size() != 1) {
      int group = nonterminal(Role.GROUP, rule, choice);
      addAlternatives(group, rule, choice);
      symbols.add(group);
    } else if (expr instanceof Expr.Repeat repeat) {
      appendRepeat(rule, repeat, symbols);
    } else if (expr instanceof Expr.Difference difference && difference.exact().isPresent()) {
      symbols.add(states(rule, expr, difference.exact().get()));
    } else if (expr instanceof Expr.Opaque || expr instanceof Expr.Difference) {
      symbols.add(requireNonNull(placeholders.get(rule.locate(expr))));
    } else {
      for (Expr child : expr.children()) {
        append(rule, child, symbols);
      }
    }
  }

  private void appendRepeat(Rule rule, Expr.Repeat repeat, IntArrayList symbols) {
    boolean optional = repeat.times() == Expr.Repeat.Times.AT_MOST_ONCE;
    int helper = nonterminal(optional ? Role.OPTIONAL : Role.LOOP, rule, repeat);
    Ints body = lower(rule, repeat.body());
    cfg.add(helper, optional ? body : body.append(helper), origin(Role.ENTER, rule, repeat));
    cfg.add(helper, Ints.EMPTY, origin(Role.SKIP, rule, repeat));
    if (repeat.times() == Expr.Repeat.Times.AT_LEAST_ONCE) {
      symbols.add(body.array());
    }
    symbols.add(helper);
  }

  /** A nonterminal for each state, which derives what is accepted from there; gives the first. */
  private int states(Rule rule, Expr expr, Acceptor acceptor) {
    int[] symbols =
        acceptor.states().stream().mapToInt(state -> nonterminal(Role.GROUP, rule, expr)).toArray();
    Origin origin = origin(Role.ALTERNATIVE, rule, expr);
    for (int index = 0; index < symbols.length; index++) {
      Acceptor.State state = acceptor.states().get(index);
      for (Acceptor.Move move : state.moves()) {
        cfg.add(symbols[index], Ints.of(move.terminal(), symbols[move.target()]), origin);
      }
      if (state.accepts()) {
        cfg.add(symbols[index], Ints.EMPTY, origin(Role.SKIP, rule, expr));
      }
    }
    return symbols[0];
  }

  private int set(Rule rule, Expr expr, Stream<Terminal> members) {
    int set = nonterminal(Role.SET, rule, expr);
    Origin origin = origin(Role.GLUE, rule, expr);
    members.forEach(terminal -> cfg.add(set, Ints.of(terminal.id()), origin));
    return set;
  }

  private int nonterminal(Role role, Rule rule, Expr expr) {
    return cfg.nonterminal(rule.name(), origin(role, rule, expr));
  }

  private static Origin origin(Role role, Rule rule, Expr expr) {
    return new Origin(role, rule.name(), rule.source(), expr);
  }
}
