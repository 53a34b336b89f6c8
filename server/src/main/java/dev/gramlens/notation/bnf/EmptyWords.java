package dev.gramlens.notation.bnf;

import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The empty word: the names that stand for it, and the rules that may match it. */
final class EmptyWords {
  private static final Set<String> BRACKETED_NAMES = Set.of("empty", "epsilon", "ε", "lambda");

  private EmptyWords() {}

  /** Takes {@code <empty>} and the like for the empty word, unless a rule defines them. */
  static Map<String, Rule> resolve(Map<String, Rule> rules) {
    Map<String, Rule> resolved = new LinkedHashMap<>();
    rules.forEach(
        (name, rule) ->
            resolved.put(
                name,
                Rewriting.apply(
                    rule,
                    part ->
                        part instanceof Expr.Name use
                                && !rules.containsKey(use.name())
                                && meansEmpty(use, rule)
                            ? Optional.of(new Expr.Sequence(List.of(), part.span()))
                            : Optional.empty())));
    return resolved;
  }

  private static boolean meansEmpty(Expr.Name use, Rule rule) {
    return BnfLinker.isBracketed(rule.locate(use))
        ? BRACKETED_NAMES.contains(use.name().toLowerCase(Locale.ROOT))
        : use.name().equals("epsilon");
  }

  /** All rules that match the empty word, and perhaps some whose exceptions exclude it. */
  static Set<String> possiblyEmptyRules(Collection<Rule> rules) {
    Set<String> found = new HashSet<>();
    int before;
    do {
      before = found.size();
      for (Rule rule : rules) {
        if (mayBeEmpty(rule.body(), found)) {
          found.add(rule.name());
        }
      }
    } while (found.size() > before);
    return found;
  }

  static boolean mayBeEmpty(Expr expr, Set<String> emptyRules) {
    if (expr instanceof Expr.Choice) {
      return expr.children().stream().anyMatch(part -> mayBeEmpty(part, emptyRules));
    }
    if (expr instanceof Expr.Sequence) {
      return expr.children().stream().allMatch(part -> mayBeEmpty(part, emptyRules));
    }
    if (expr instanceof Expr.Repeat repeat) {
      return repeat.times() != Expr.Repeat.Times.AT_LEAST_ONCE
          || mayBeEmpty(repeat.body(), emptyRules);
    }
    if (expr instanceof Expr.Difference difference) {
      return !Rewriting.isEmptyWord(difference.excluded())
          && mayBeEmpty(difference.base(), emptyRules);
    }
    return expr instanceof Expr.Name name && emptyRules.contains(name.name());
  }
}
