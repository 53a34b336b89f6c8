package dev.gramlens.parsing;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Replays a derivation, giving what each helper nonterminal matches to the rule around it. */
final class TreeBuilder {
  private static final int END_OF_RULE = -1;

  /**
   * A rule being matched: one piece, or for an operator rule a piece for each operator and primary.
   */
  private record OpenRule(boolean hasOperators, List<Piece> pieces) {}

  private final Cfg cfg;
  private final Deque<OpenRule> open = new ArrayDeque<>();
  private final IntArrayList todo = new IntArrayList();
  private int position;

  private TreeBuilder(Cfg cfg) {
    this.cfg = cfg;
  }

  static ParseTree.Branch build(Derivation derivation) {
    return new TreeBuilder(derivation.cfg()).replay(derivation);
  }

  private ParseTree.Branch replay(Derivation derivation) {
    int step = 0;
    todo.add(derivation.production(0).head());
    while (true) {
      int symbol = todo.removeLast();
      if (symbol == END_OF_RULE) {
        ParseTree.Branch finished = OperatorNesting.nest(open.pop().pieces());
        if (open.isEmpty()) {
          return finished;
        }
        append(finished);
      } else if (cfg.isTerminal(symbol)) {
        append(new ParseTree.Leaf(symbol, position++));
      } else {
        expand(derivation.production(step++));
      }
    }
  }

  private void expand(Production production) {
    int head = production.head();
    Piece piece = new Piece(cfg.name(head), production.origin(), position, new ArrayList<>());
    if (cfg.isRule(head) || open.isEmpty()) {
      boolean hasOperators =
          cfg.isRule(head) && production.size() > 0 && isOperatorHelper(production.symbol(0));
      open.push(
          new OpenRule(hasOperators, new ArrayList<>(hasOperators ? List.of() : List.of(piece))));
      todo.add(END_OF_RULE);
    } else if (open.element().hasOperators()
        && isOperatorHelper(head)
        && production.origin().role() != Origin.Role.SKIP) {
      open.element().pieces().add(piece);
    }
    for (int index = production.size() - 1; index >= 0; index--) {
      todo.add(production.symbol(index));
    }
  }

  private boolean isOperatorHelper(int symbol) {
    return !cfg.isTerminal(symbol)
        && (cfg.origin(symbol).role() == Origin.Role.OPERAND
            || cfg.origin(symbol).role() == Origin.Role.OPERATORS);
  }

  private void append(ParseTree child) {
    List<Piece> pieces = open.element().pieces();
    pieces.get(pieces.size() - 1).children().add(child);
  }
}
