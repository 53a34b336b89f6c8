package dev.gramlens.synthesis;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds an LL(1) grammar by running a predictive parser on the accepted examples. A production or a
 * symbol is made up only when the parser needs it. A token can then only be the next one of the
 * input, which leaves few choices, and yet every solution without unused productions is met.
 *
 * <p>Each method leaves the grammar as it was, unless it succeeds. They recurse once for each
 * symbol of the grammar and each cell of its table, which {@link Bounds} limit.
 */
final class ParserSearch {
  /** A production being parsed, the position at which it began, and where to go on after it. */
  private record Call(int production, int origin, @Nullable Call caller, int resumeAt) {}

  private final List<Ints> accept;
  private final List<Ints> reject;
  private final GrowingGrammar grammar;
  private final Budget budget;

  private ParserSearch(Problem problem, GrowingGrammar grammar, Budget budget) {
    accept = problem.accept().stream().sorted(Comparator.comparingInt(Ints::size)).toList();
    reject = problem.reject();
    this.grammar = grammar;
    this.budget = budget;
  }

  /** Grows an empty grammar into a solution, if its bounds allow one. */
  static boolean solves(Problem problem, GrowingGrammar grammar, Budget budget) {
    return new ParserSearch(problem, grammar, budget).solveFrom(0);
  }

  /** No production is open between examples, and no later one can mend a conflict or a mistake. */
  private boolean solveFrom(int firstExample) {
    Optional<ParseTable> found = ParseTable.of(grammar, budget);
    if (found.isEmpty()) {
      return false;
    }
    ParseTable table = found.get();
    int example = firstExample;
    while (example < accept.size() && table.accepts(accept.get(example), budget)) {
      example++;
    }
    boolean isDone = example == accept.size();
    if (!isDone && !grammar.hasRoom()) {
      return false;
    }
    for (Ints word : reject) {
      if (table.accepts(word, budget)) {
        return false;
      }
    }
    return isDone || new Parse(example, table).choose(grammar.start(), 0, null, 0);
  }

  /** The ways to make the grammar accept one more example. */
  private final class Parse {
    private final int example;
    private final Ints word;
    private final ParseTable table;

    Parse(int example, ParseTable table) {
      this.example = example;
      this.table = table;
      word = accept.get(example);
    }

    /** Tries each production for the rule, unless the table already has one. */
    boolean choose(int rule, int position, @Nullable Call caller, int resumeAt) {
      int token = ParseTable.tokenAt(word, position);
      int known = table.get(rule, token);
      if (known != ParseTable.EMPTY) {
        return run(new Call(known, position, caller, resumeAt), 0, position);
      }
      for (int production = 0; production < grammar.size(); production++) {
        if (grammar.head(production) == rule) {
          table.set(rule, token, production);
          if (run(new Call(production, position, caller, resumeAt), 0, position)) {
            return true;
          }
        }
      }
      if (grammar.hasRoom()) {
        int added = grammar.add(rule);
        table.set(rule, token, added);
        if (grammar.canJustifyItsRules()
            && run(new Call(added, position, caller, resumeAt), 0, position)) {
          return true;
        }
        grammar.removeLast();
      }
      table.set(rule, token, ParseTable.EMPTY);
      return false;
    }

    /** Parses up to the next choice. */
    private boolean run(@Nullable Call call, int index, int position) {
      while (call != null) {
        budget.poll();
        if (index == grammar.length(call.production())) {
          if (grammar.isOpen(call.production())) {
            return endOrExtend(call, position);
          }
          index = call.resumeAt();
          call = call.caller();
          continue;
        }
        int symbol = grammar.symbol(call.production(), index++);
        int token = ParseTable.tokenAt(word, position);
        if (symbol == token) {
          position++;
        } else if (symbol < grammar.start() || isLeftRecursive(symbol, call, position)) {
          return false;
        } else if (table.get(symbol, token) == ParseTable.EMPTY) {
          return choose(symbol, position, call, index);
        } else {
          call = new Call(table.get(symbol, token), position, call, index);
          index = 0;
        }
      }
      return position == word.size() && solveFrom(example + 1);
    }

    private boolean endOrExtend(Call call, int position) {
      int production = call.production();
      grammar.setOpen(production, false);
      if (grammar.canJustifyItsRules() && run(call, grammar.length(production), position)) {
        return true;
      }
      grammar.setOpen(production, true);
      if (position < word.size() && extend(call, word.get(position), position)) {
        return true;
      }
      for (int rule = grammar.start(); rule <= grammar.symbolCount(); rule++) {
        if (extend(call, rule, position)) {
          return true;
        }
      }
      return false;
    }

    private boolean extend(Call call, int symbol, int position) {
      int index = grammar.length(call.production());
      if (!grammar.append(call.production(), symbol)) {
        return false;
      }
      if (run(call, index, position)) {
        return true;
      }
      grammar.dropLastSymbol(call.production());
      return false;
    }

    private boolean isLeftRecursive(int rule, Call innermost, int position) {
      for (Call call = innermost; call != null && call.origin() == position; call = call.caller()) {
        if (grammar.head(call.production()) == rule) {
          return true;
        }
      }
      return false;
    }
  }
}
