package dev.gramlens.comparison.trees;

import dev.gramlens.comparison.predictive.ParsedLanguage;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.EndOfInput;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.parsing.Mark;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The accepting runs of a predictive parser, as a grammar in which each token carries its mark. A
 * mark on a group or a call is passed down to the tokens, and such a call is no rule any more,
 * because it starts no tree of its own.
 */
final class MarkedRuns {
  private record Use(int symbol, Mark mark) {}

  private final Cfg runs;
  private final TreeLetters letters;
  private final Cfg.Builder result;
  private final Map<Integer, List<Integer>> inputsByTerminal;
  private final Map<Use, Integer> symbols = new HashMap<>();
  private final Deque<Use> todo = new ArrayDeque<>();

  private MarkedRuns(Cfg runs, IntUnaryOperator terminalOfInput, TreeLetters letters) {
    this.runs = runs;
    this.letters = letters;
    result = new Cfg.Builder(letters.names());
    inputsByTerminal =
        IntStream.range(0, letters.inputCount())
            .boxed()
            .collect(Collectors.groupingBy(terminalOfInput::applyAsInt));
  }

  static Cfg of(
      Grammar grammar, IntUnaryOperator terminalOfInput, TreeLetters letters, Budget budget) {
    Cfg runs = ParsedLanguage.runs(ParsedLanguage.fromStart(grammar), budget);
    return new MarkedRuns(runs, terminalOfInput, letters).build(budget);
  }

  private Cfg build(Budget budget) {
    int start = result.nonterminal(runs.name(runs.start()), Origin.NONE);
    result.add(start, Ints.of(symbolOf(new Use(runs.start(), Mark.KEEP))), Origin.NONE);
    while (!todo.isEmpty()) {
      Use use = todo.remove();
      for (Production production : runs.productionsOf(use.symbol())) {
        budget.spend(10L + production.size());
        List<Mark> marks = marks(production, use.mark());
        int[] body =
            IntStream.range(0, production.size())
                .map(index -> symbolOf(new Use(production.symbol(index), marks.get(index))))
                .toArray();
        result.add(symbolOf(use), Ints.of(body), production.origin());
      }
    }
    return EndOfInput.remove(result.build(start)).trimmed();
  }

  private int symbolOf(Use use) {
    if (use.symbol() == Terminal.END) {
      return Terminal.END;
    }
    return symbols.computeIfAbsent(
        use, runs.isTerminal(use.symbol()) ? this::token : this::nonterminal);
  }

  private int nonterminal(Use use) {
    todo.add(use);
    return result.nonterminal(
        runs.name(use.symbol()), use.mark() == Mark.KEEP ? runs.origin(use.symbol()) : Origin.NONE);
  }

  private int token(Use use) {
    List<Integer> inputs = inputsByTerminal.getOrDefault(use.symbol(), List.of());
    if (inputs.size() == 1) {
      return letters.token(inputs.get(0), use.mark());
    }
    int choice = result.nonterminal(runs.name(use.symbol()), Origin.NONE);
    inputs.forEach(
        input -> result.add(choice, Ints.of(letters.token(input, use.mark())), Origin.NONE));
    return choice;
  }

  /**
   * The mark of each symbol of a body. The member of a set and the rest of a loop have that of the
   * head.
   */
  private static List<Mark> marks(Production production, Mark outer) {
    List<Mark> marks = new ArrayList<>();
    Origin origin = production.origin();
    if (origin.role() == Origin.Role.ALTERNATIVE || origin.role() == Origin.Role.ENTER) {
      origin.expr().children().forEach(part -> addMarks(part, outer, marks));
    }
    marks.addAll(Collections.nCopies(production.size() - marks.size(), outer));
    return marks;
  }

  /** Adds a mark for each symbol that the expression is lowered to. */
  private static void addMarks(Expr expr, Mark mark, List<Mark> marks) {
    if (expr instanceof Expr.Marked marked) {
      addMarks(marked.operand(), mark.inside(marked), marks);
    } else if (expr instanceof Expr.Sequence
        || (expr instanceof Expr.Choice choice && choice.alternatives().size() == 1)) {
      expr.children().forEach(part -> addMarks(part, mark, marks));
    } else if (expr instanceof Expr.Repeat repeat
        && repeat.times() == Expr.Repeat.Times.AT_LEAST_ONCE) {
      addMarks(repeat.body(), mark, marks);
      marks.add(mark);
    } else if (!(expr instanceof Expr.Note)) {
      marks.add(mark);
    }
  }
}
