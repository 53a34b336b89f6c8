package dev.gramlens.checks;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.OperatorRule;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

/**
 * What rules can do before they consume any input: match nothing, call another rule, or meet EOF.
 *
 * <p>This works on the rules as written, and not on their productions, because ANTLR judges lexer
 * rules in the same way, and counts alternatives that never finish too. A predicate matches
 * nothing; an {@link Expr.Opaque} matches something.
 */
final class LeftCorners {
  /**
   * A reference that its rule can reach without input; {@code alone} if the rule can end after it.
   */
  record Corner(int from, int to, Expr item, boolean alone) {}

  private final RuleTable rules;
  private final String endName;
  private final BitSet operatorRules = new BitSet();
  private final BitSet nullable = new BitSet();
  private final List<Corner> corners = new ArrayList<>();
  private final BitSet startsWithEnd;

  LeftCorners(Grammar grammar, RuleTable rules, Budget budget) {
    this.rules = rules;
    endName = grammar.vocabulary().get(Terminal.END).name();
    for (int rule = 0; rule < rules.size(); rule++) {
      if (grammar.tool() == Tool.ANTLR
          && !rules.get(rule).is(Rule.Trait.LEXER)
          && OperatorRule.applies(rules.get(rule))) {
        operatorRules.set(rule);
      }
    }
    findNullable(budget);
    startsWithEnd = findCorners(budget);
  }

  /** In the order of the text, without the left operands that ANTLR turns into a loop. */
  List<Corner> corners() {
    return corners;
  }

  /** For each operator that ANTLR repeats in a rule, what comes after its left operand. */
  List<Expr.Sequence> operatorTails(int rule) {
    if (!operatorRules.get(rule)) {
      return List.of();
    }
    return rules.get(rule).alternatives().stream()
        .filter(alternative -> isOperator(rule, alternative))
        .map(LeftCorners::tail)
        .toList();
  }

  boolean isNullable(Expr expr) {
    return isNullable(expr, rule -> {});
  }

  boolean canStartWithEnd(Expr expr) {
    List<Expr> first = new ArrayList<>();
    visitFirst(expr, false, (item, alone) -> first.add(item));
    return first.stream()
        .anyMatch(
            item ->
                rules.numberOf(item) == RuleTable.NO_RULE
                    ? isEnd(item)
                    : startsWithEnd.get(rules.numberOf(item)));
  }

  /** The least fixpoint. A rule is tried again only when one that stopped it turns out nullable. */
  private void findNullable(Budget budget) {
    Digraph stopped = new Digraph(rules.size());
    BitSet todo = new BitSet();
    todo.set(0, rules.size());
    while (!todo.isEmpty()) {
      for (int rule = todo.nextSetBit(0); rule >= 0; rule = todo.nextSetBit(rule + 1)) {
        todo.clear(rule);
        int user = rule;
        budget.spend(rules.get(rule).alternatives().size());
        if (!nullable.get(rule)
            && isNullable(rules.get(rule).body(), used -> stopped.add(used, user))) {
          nullable.set(rule);
          stopped.forEachSuccessor(rule, todo::set);
        }
      }
    }
  }

  private boolean isNullable(Expr expr, IntConsumer stoppedBy) {
    if (expr instanceof Expr.Name) {
      int rule = rules.numberOf(expr);
      if (rule != RuleTable.NO_RULE && !nullable.get(rule)) {
        stoppedBy.accept(rule);
      }
      return rule != RuleTable.NO_RULE && nullable.get(rule);
    }
    if (expr instanceof Expr.Choice choice) {
      for (Expr alternative : choice.alternatives()) {
        if (isNullable(alternative, stoppedBy)) {
          return true;
        }
      }
      return false;
    }
    if (expr instanceof Expr.Sequence || expr instanceof Expr.Marked) {
      for (Expr item : expr.children()) {
        if (!isNullable(item, stoppedBy)) {
          return false;
        }
      }
      return true;
    }
    if (expr instanceof Expr.Repeat repeat) {
      return repeat.times() != Expr.Repeat.Times.AT_LEAST_ONCE
          || isNullable(repeat.body(), stoppedBy);
    }
    if (expr instanceof Expr.Difference difference) {
      return difference.exact().filter(exact -> exact.states().get(0).accepts()).isPresent();
    }
    return expr instanceof Expr.Note;
  }

  /** Fills in the corners, and gives the rules that can start with EOF. */
  private BitSet findCorners(Budget budget) {
    int end = rules.size();
    Digraph starts = new Digraph(end + 1);
    for (int rule = 0; rule < rules.size(); rule++) {
      int from = rule;
      BiConsumer<Expr, Boolean> record =
          (item, alone) -> {
            int to = rules.numberOf(item);
            if (to != RuleTable.NO_RULE) {
              corners.add(new Corner(from, to, item, alone));
              starts.add(to, from);
            } else if (isEnd(item)) {
              starts.add(end, from);
            }
          };
      for (Expr.Sequence alternative : rules.get(rule).alternatives()) {
        budget.poll();
        if (!isOperator(rule, alternative)) {
          visitFirst(alternative, true, record);
        } else if (nullable.get(rule)) {
          visitFirst(tail(alternative), true, record);
        }
      }
    }
    return starts.reachableFrom(end);
  }

  /** Visits each name that can come first, and says whether it can also come last. */
  private void visitFirst(Expr expr, boolean last, BiConsumer<Expr, Boolean> visitor) {
    if (expr instanceof Expr.Name) {
      visitor.accept(expr, last);
    } else if (expr instanceof Expr.Sequence sequence) {
      List<Expr> items = sequence.items();
      int lastNeeded = items.size() - 1;
      while (lastNeeded > 0 && isNullable(items.get(lastNeeded))) {
        lastNeeded--;
      }
      for (int index = 0; index < items.size(); index++) {
        visitFirst(items.get(index), last && index >= lastNeeded, visitor);
        if (!isNullable(items.get(index))) {
          break;
        }
      }
    } else if (expr instanceof Expr.Choice
        || expr instanceof Expr.Repeat
        || expr instanceof Expr.Marked) {
      for (Expr part : expr.children()) {
        visitFirst(part, last, visitor);
      }
    }
  }

  private boolean isOperator(int rule, Expr.Sequence alternative) {
    return operatorRules.get(rule) && OperatorRule.startsWithItself(rules.get(rule), alternative);
  }

  private boolean isEnd(Expr item) {
    return item instanceof Expr.Name name && name.name().equals(endName);
  }

  private static Expr.Sequence tail(Expr.Sequence operator) {
    List<Expr> items = operator.matchingItems();
    return new Expr.Sequence(items.subList(1, items.size()), operator.span());
  }
}
