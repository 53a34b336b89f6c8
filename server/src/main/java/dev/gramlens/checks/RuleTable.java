package dev.gramlens.checks;

import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The parser rules or the lexer rules of a grammar, numbered in the order of their definitions. */
final class RuleTable {
  static final int NO_RULE = -1;

  private static final int NAMES_IN_A_MESSAGE = 3;

  private final List<Rule> rules;
  private final Map<String, Integer> numbers;

  RuleTable(Collection<Rule> rules) {
    this.rules = List.copyOf(rules);
    numbers = new HashMap<>(2 * rules.size());
    for (int number = 0; number < size(); number++) {
      numbers.putIfAbsent(get(number).name(), number);
    }
  }

  int size() {
    return rules.size();
  }

  Rule get(int number) {
    return rules.get(number);
  }

  int numberOf(String name) {
    return numbers.getOrDefault(name, NO_RULE);
  }

  /** The rule that an item refers to, or {@link #NO_RULE}. */
  int numberOf(Expr item) {
    return item instanceof Expr.Name name ? numberOf(name.name()) : NO_RULE;
  }

  /** "'a', 'b' and 'c'", with a count in place of the end of a long list. */
  static String quote(List<String> names) {
    return Words.list(
        names.stream().map(name -> "'" + name + "'").toList(), NAMES_IN_A_MESSAGE, "and");
  }
}
