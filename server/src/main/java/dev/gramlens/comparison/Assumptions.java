package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Names what a comparison of the rules' languages leaves out, so that a verdict is not overread.
 */
final class Assumptions {
  private static final int MOST_NAMED = 5;

  private Assumptions() {}

  static List<String> of(Both<Grammar> grammars, Question question) {
    List<String> assumptions = new ArrayList<>();
    if (grammars.grammar().lexer().exists() || grammars.reference().lexer().exists()) {
      assumptions.add(
          "Tokens are matched by literal, then by name; the lexer rules are not compared.");
    }
    for (Side side : Side.values()) {
      Grammar grammar = grammars.get(side);
      String owner = "the " + side.id();
      List<String> unshared = unsharedTokens(question, side);
      addIfAny(
          assumptions,
          "Only " + owner + " has the " + (unshared.size() == 1 ? "token" : "tokens") + " %s.",
          unshared);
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
      if (grammar.lexer().hasSuperClass()) {
        assumptions.add("The lexer superclass of " + owner + " is ignored.");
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

  private static List<String> unsharedTokens(Question question, Side side) {
    Alphabet alphabet = question.alphabet();
    Cfg language = question.languages().get(side);
    return IntStream.range(0, alphabet.size())
        .filter(letter -> !alphabet.isShared(letter) && !language.usesOf(letter).isEmpty())
        .mapToObj(language::name)
        .toList();
  }

  private static List<String> rulesWith(Grammar grammar, Expr.Note.Kind kind) {
    return grammar.rules().stream()
        .filter(rule -> rule.has(kind))
        .map(rule -> "'" + rule.name() + "'")
        .toList();
  }
}
