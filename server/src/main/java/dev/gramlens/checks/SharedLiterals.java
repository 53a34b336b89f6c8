package dev.gramlens.checks;

import static java.util.stream.Collectors.groupingBy;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A literal in a parser rule stands for the lexer rule that is just that literal. ANTLR refuses it
 * if there are two.
 */
final class SharedLiterals {
  private static final int MOST_NAMED = 3;

  private SharedLiterals() {}

  static List<Finding> findings(Grammar grammar, Budget budget) {
    if (grammar.tool() != Tool.ANTLR) {
      return List.of();
    }
    Map<String, List<Rule>> bySpelling =
        grammar.lexer().entries().stream()
            .map(LexerSpec.Entry::rule)
            .filter(SharedLiterals::isJustALiteral)
            .collect(
                groupingBy(
                    rule -> rule.source().text(rule.alternatives().get(0).items().get(0).span())));
    if (bySpelling.values().stream().allMatch(owners -> owners.size() == 1)) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    for (Rule user : grammar.rules()) {
      budget.poll();
      for (Expr.Literal use : user.body().all(Expr.Literal.class)) {
        List<Rule> owners = bySpelling.getOrDefault(user.source().text(use.span()), List.of());
        if (owners.size() > 1) {
          findings.add(finding(user.locate(use), owners));
        }
      }
    }
    return findings;
  }

  /**
   * Whether ANTLR counts a rule with several commands depends on their form, so those are left out.
   */
  private static boolean isJustALiteral(Rule rule) {
    Expr.Sequence first = rule.alternatives().get(0);
    return rule.traits().equals(Set.of(Rule.Trait.LEXER))
        && rule.alternatives().size() == 1
        && first.items().size() <= 2
        && first.matchingItems().size() == 1
        && first.items().get(0) instanceof Expr.Literal;
  }

  private static Finding finding(Location use, List<Rule> owners) {
    String names =
        Words.list(owners.stream().map(rule -> "'" + rule.name() + "'").toList(), MOST_NAMED, "or");
    return new Finding(
            Code.ANTLR_RESTRICTION,
            Severity.ERROR,
            use,
            "this literal could be " + names + "; write the name of the token")
        .withRelated(owners.get(1).location(), "the second lexer rule that is just this literal");
  }
}
