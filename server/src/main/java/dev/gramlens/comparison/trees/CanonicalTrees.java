package dev.gramlens.comparison.trees;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.BinaryForm;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.parsing.Mark;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A grammar with one word for each accepted input, which depends on its tree and not on the rules
 * that built it: the transformation A of Creus, Fernández, Godoy and Mamano ("Automatic evaluation
 * of top-down predictive parsing").
 *
 * <p>The word lists the tokens in their order. A root has a {@code ^} only if it has children. A
 * subtree other than a plain token is in brackets, unless it is the whole forest or the only child
 * to the left of its root. What is left open is only on which side of a bracket a dropped token
 * stands.
 *
 * <p>This is the product of {@link MarkedRuns} with the automaton {@link Progress}, started anew in
 * each call.
 */
@SuppressWarnings("EnumOrdinal") // Sets of states are bit masks, and never leave this class.
final class CanonicalTrees {
  private static final Progress[] STATES = Progress.values();

  /**
   * What a symbol reads between two states: as a {@code call}, of its caller; otherwise of the call
   * that it runs in.
   */
  private record Variant(int symbol, boolean call, Progress from, Progress to) {}

  /** A way through a rule: the state in which its body ends, and what that does to the caller. */
  private record Return(Progress end, Progress.Move move) {}

  private final Grammar grammar;
  private final Cfg source;
  private final TreeLetters letters;
  private final Cfg.Builder result;

  /** By nonterminal and state, the states that its productions lead to, as bits. */
  private final int[][] reached;

  private final Map<Variant, Integer> symbols = new HashMap<>();
  private final Deque<Variant> todo = new ArrayDeque<>();

  private CanonicalTrees(Grammar grammar, Cfg marked, TreeLetters letters) {
    this.grammar = grammar;
    this.letters = letters;
    source = BinaryForm.split(marked);
    result = new Cfg.Builder(letters.names());
    reached = new int[source.symbolCount()][STATES.length];
  }

  static Cfg of(Grammar grammar, Cfg marked, TreeLetters letters, Budget budget) {
    return new CanonicalTrees(grammar, marked, letters).build(budget);
  }

  private Cfg build(Budget budget) {
    findReached(budget);
    int start = result.nonterminal(source.name(source.start()), Origin.NONE);
    for (Progress end : states(targets(source.start(), Progress.EMPTY))) {
      if (end.atEnd().isPresent()) {
        result.add(start, Ints.of(use(source.start(), Progress.EMPTY, end)), Origin.NONE);
      }
    }
    while (!todo.isEmpty()) {
      Variant variant = todo.remove();
      if (variant.call()) {
        addCalls(variant);
        continue;
      }
      for (Production production : source.productionsOf(variant.symbol())) {
        budget.spend(20);
        addPaths(variant, production.body(), variant.from(), Ints.EMPTY);
      }
    }
    return result.build(start);
  }

  private void findReached(Budget budget) {
    Set<Production> open = new LinkedHashSet<>(source.productions());
    while (!open.isEmpty()) {
      budget.spend(30);
      Production production = open.iterator().next();
      open.remove(production);
      int[] row = reached[production.head()];
      int[] before = row.clone();
      for (Progress from :
          source.isRule(production.head()) ? new Progress[] {Progress.EMPTY} : STATES) {
        row[from.ordinal()] |= targets(production.body(), from);
      }
      if (!Arrays.equals(before, row)) {
        source.usesOf(production.head()).forEach(use -> open.add(use.production()));
      }
    }
  }

  private int targets(Ints body, Progress from) {
    if (body.isEmpty()) {
      return bit(from);
    }
    int found = 0;
    for (Progress middle : states(targets(body.get(0), from))) {
      found |= targets(body.from(1), middle);
    }
    return found;
  }

  private int targets(int symbol, Progress from) {
    int found = 0;
    if (source.isTerminal(symbol)) {
      for (Progress.Move move : moves(symbol, from)) {
        found |= bit(move.target());
      }
    } else if (source.isRule(symbol)) {
      for (Return way : returns(symbol, from)) {
        found |= bit(way.move().target());
      }
    } else {
      found = reached[symbol][from.ordinal()];
    }
    return found;
  }

  private List<Progress.Move> moves(int token, Progress from) {
    return switch (letters.mark(token)) {
      case KEEP -> from.afterAdding(Progress.Shape.TOKEN);
      case DROP -> from.afterAdding(Progress.Shape.NOTHING);
      case ROOT -> from.afterRoot();
    };
  }

  private List<Return> returns(int rule, Progress from) {
    boolean addsRoot = !letters.rootOf(grammar, source.name(rule)).isEmpty();
    List<Return> found = new ArrayList<>();
    for (Progress end : states(reached[rule][Progress.EMPTY.ordinal()])) {
      end.atEnd()
          .ifPresent(
              shape ->
                  from.afterAdding(addsRoot ? Progress.Shape.TREE : shape)
                      .forEach(move -> found.add(new Return(end, move))));
    }
    return found;
  }

  private void addCalls(Variant call) {
    for (Return way : returns(call.symbol(), call.from())) {
      if (way.move().target() == call.to()) {
        Ints body =
            Ints.of(symbolOf(new Variant(call.symbol(), false, Progress.EMPTY, way.end())))
                .concat(letters.rootOf(grammar, source.name(call.symbol())));
        result.add(
            symbolOf(call), way.move().written() ? letters.bracketed(body) : body, Origin.NONE);
      }
    }
  }

  /**
   * Adds a production for each way from a state through the rest of a body, of at most two symbols.
   */
  private void addPaths(Variant head, Ints rest, Progress from, Ints done) {
    if ((targets(rest, from) & bit(head.to())) == 0) {
      return;
    }
    if (rest.isEmpty()) {
      result.add(symbolOf(head), done, Origin.NONE);
      return;
    }
    for (Progress next : states(targets(rest.get(0), from))) {
      if ((targets(rest.from(1), next) & bit(head.to())) != 0) {
        addPaths(head, rest.from(1), next, done.append(use(rest.get(0), from, next)));
      }
    }
  }

  private int use(int symbol, Progress from, Progress to) {
    if (!source.isTerminal(symbol)) {
      return symbolOf(new Variant(symbol, source.isRule(symbol), from, to));
    }
    boolean isIdleRoot =
        letters.mark(symbol) == Mark.ROOT
            && moves(symbol, from).contains(new Progress.Move(to, false));
    return isIdleRoot ? letters.token(letters.input(symbol), Mark.KEEP) : symbol;
  }

  private int symbolOf(Variant variant) {
    return symbols.computeIfAbsent(
        variant,
        key -> {
          todo.add(key);
          return result.nonterminal(source.name(key.symbol()), Origin.NONE);
        });
  }

  private static int bit(Progress state) {
    return 1 << state.ordinal();
  }

  private static List<Progress> states(int bits) {
    List<Progress> found = new ArrayList<>();
    for (Progress state : STATES) {
      if ((bits & bit(state)) != 0) {
        found.add(state);
      }
    }
    return found;
  }
}
