package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Names what a comparison of the rules' languages leaves out, so that a verdict is not overread.
 */
public final class Assumptions {
  private static final int MOST_NAMED = 5;

  private Assumptions() {}

  public static List<String> of(Both<Grammar> grammars) {
    List<String> assumptions = new ArrayList<>();
    for (Side side : Side.values()) {
      Grammar grammar = grammars.get(side);
      String owner = "the " + side.id();

      addIfAny(
          assumptions,
          "The predicates of " + owner + " are taken to be true (in %s).",
          rulesWith(grammar, Expr.Note.Kind.PREDICATE));
      addIfAny(
          assumptions,
          "The actions of " + owner + " are ignored (in %s).",
          rulesWith(grammar, Expr.Note.Kind.ACTION));
      addIfAny(
          assumptions,
          "The rewrite rules of " + owner + " are ignored (in %s).",
          rulesWith(grammar, Expr.Note.Kind.REWRITE));
      addIfAny(
          assumptions,
          "The backtracking of " + owner + " is ignored (in %s).",
          rulesWith(grammar, Expr.Note.Kind.BACKTRACKING));
      addIfAny(
          assumptions,
          "The lexer predicates of " + owner + " are taken to be true (in %s).",
          lexerRulesWith(grammar, Expr.Note.Kind.PREDICATE));
      addIfAny(
          assumptions,
          "The lexer actions of " + owner + " are ignored (in %s).",
          lexerRulesWith(grammar, Expr.Note.Kind.ACTION));
      String start = grammar.entries().get(0);
      if (grammar.language(start).productions().isEmpty()) {
        assumptions.add("The start rule '" + start + "' of " + owner + " has no sentence at all.");
      }
      if (grammar.tool() == Tool.PREDICTIVE && grammar.lexer().exists()) {
        assumptions.add(
            "The lexer of " + owner + " is taken to find the longest match, as ANTLR 4's does.");
      }
      if (grammar.lexer().hasSuperClass()) {
        assumptions.add("The lexer superclass of " + owner + " is ignored.");
      }
      if (grammar.lexer().hasMembers()) {
        assumptions.add("The @members code in the lexer of " + owner + " is ignored.");
      }
      if (!grammar.precedence().isEmpty()) {
        assumptions.add("The precedence declarations of " + owner + " are ignored.");
      }
      if (grammar.tool() == Tool.YACC && grammar.vocabulary().named("error").isPresent()) {
        assumptions.add(
            "In " + owner + ", 'error' counts as an ordinary token; error recovery is ignored.");
      }
    }
    return assumptions;
  }

  private static void addIfAny(List<String> assumptions, String template, List<String> names) {
    if (!names.isEmpty()) {
      assumptions.add(template.replace("%s", Words.list(names, MOST_NAMED, "and")));
    }
  }

  private static List<String> rulesWith(Grammar grammar, Expr.Note.Kind kind) {
    return namesWith(grammar.rules().stream(), kind);
  }

  private static List<String> lexerRulesWith(Grammar grammar, Expr.Note.Kind kind) {
    return namesWith(grammar.lexer().entries().stream().map(LexerSpec.Entry::rule), kind);
  }

  private static List<String> namesWith(Stream<Rule> rules, Expr.Note.Kind kind) {
    List<String> names = new ArrayList<>();
    rules.forEach(
        rule -> {
          Budget.checkpoint();
          if (rule.has(kind)) {
            names.add("'" + rule.name() + "'");
          }
        });
    return names;
  }
}
