package dev.gramlens.service;

import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import dev.gramlens.workspace.Model;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Names what could make the author's own parser treat an input otherwise than the rules alone do.
 */
final class ParseAssumptions {
  private static final int MOST_NAMED = 5;

  private ParseAssumptions() {}

  static List<String> of(Model model, Input input, boolean choiceIsOpen) {
    Grammar grammar = model.grammar();
    List<String> assumptions = new ArrayList<>(Doubts.of(model));
    if (input.isText()) {
      List<Rule> lexerRules =
          grammar.lexer().entries().stream().map(LexerSpec.Entry::rule).toList();
      rulesWith(lexerRules, Expr.Note.Kind.PREDICATE)
          .ifPresent(
              rules ->
                  assumptions.add(
                      "The lexer's predicates are taken to be true (in " + rules + ")."));
      rulesWith(lexerRules, Expr.Note.Kind.ACTION)
          .ifPresent(
              rules -> assumptions.add("The lexer's actions are not run (in " + rules + ")."));
      if (grammar.lexer().hasSuperClass()) {
        assumptions.add(
            "The lexer's superclass is ignored, so tokens that it would add are missing.");
      }
      if (grammar.tool() != Tool.NONE && !grammar.lexer().exists()) {
        assumptions.add(
            "The grammar has no lexer, so the text is read as its literals and token names.");
      }
    }
    rulesWith(grammar.rules(), Expr.Note.Kind.PREDICATE)
        .ifPresent(rules -> assumptions.add("Predicates are taken to be true (in " + rules + ")."));
    if (!grammar.precedence().isEmpty()) {
      assumptions.add(
          "Precedence declarations are not applied, so trees that they rule out are counted too.");
    }
    if (choiceIsOpen && grammar.tool() == Tool.ANTLR) {
      assumptions.add(
          "ANTLR takes the earliest alternative that fits; its tree need not be the first one"
              + " here.");
    }
    return assumptions;
  }

  private static Optional<String> rulesWith(Collection<Rule> rules, Expr.Note.Kind kind) {
    List<String> names =
        rules.stream()
            .filter(rule -> rule.has(kind))
            .map(rule -> Words.quoted(rule.name()))
            .toList();
    return names.isEmpty() ? Optional.empty() : Optional.of(Words.list(names, MOST_NAMED, "and"));
  }
}
