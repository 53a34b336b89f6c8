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
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Names what a comparison of the rules' languages leaves out, so that a verdict is not overread.
 */
public final class Assumptions {
  private static final int MOST_NAMED = 5;

  /** Stands in a remark for the grammar that it is about. */
  private static final String OWNER = "<owner>";

  private Assumptions() {}

  /** What holds for both sides is said once. */
  public static List<String> of(Both<Grammar> grammars) {
    Both<List<String>> remarks = grammars.map(Assumptions::remarks);
    List<String> assumptions = new ArrayList<>();
    for (Side side : Side.values()) {
      for (String remark : remarks.get(side)) {
        boolean isShared = remarks.get(side.other()).contains(remark);
        assumptions.add(
            remark.replaceFirst(OWNER, isShared ? "both grammars" : "the " + side.id()));
      }
    }
    return assumptions.stream().distinct().toList();
  }

  private static List<String> remarks(Grammar grammar) {
    LexerSpec lexer = grammar.lexer();
    Collection<Rule> rules = grammar.rules();
    List<Rule> lexerRules = lexer.entries().stream().map(LexerSpec.Entry::rule).toList();
    String start = grammar.entries().get(0);
    return Stream.of(
            in(rules, Expr.Note.Kind.PREDICATE, "The predicates of <owner> are taken to be true"),
            in(rules, Expr.Note.Kind.ACTION, "The actions of <owner> are ignored"),
            in(rules, Expr.Note.Kind.REWRITE, "The rewrite rules of <owner> are ignored"),
            in(rules, Expr.Note.Kind.BACKTRACKING, "The backtracking of <owner> is ignored"),
            in(
                lexerRules,
                Expr.Note.Kind.PREDICATE,
                "The lexer predicates of <owner> are taken to be true"),
            in(lexerRules, Expr.Note.Kind.ACTION, "The lexer actions of <owner> are ignored"),
            when(
                grammar.language(start).productions().isEmpty(),
                "In <owner>, the start rule '" + start + "' has no sentence at all."),
            when(
                grammar.tool() == Tool.PREDICTIVE && lexer.exists(),
                "The lexer of <owner> is taken to find the longest match, as ANTLR 4's does."),
            when(lexer.hasSuperClass(), "The lexer superclass of <owner> is ignored."),
            when(lexer.hasMembers(), "The @members code in the lexer of <owner> is ignored."),
            when(
                !grammar.precedence().isEmpty(),
                "The precedence declarations of <owner> are ignored."),
            when(
                grammar.tool() == Tool.YACC && grammar.vocabulary().named("error").isPresent(),
                "In <owner>, 'error' counts as an ordinary token; error recovery is ignored."))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> when(boolean applies, String remark) {
    return applies ? Optional.of(remark) : Optional.empty();
  }

  /** The remark with the rules that have such a note, if any do. */
  private static Optional<String> in(Collection<Rule> rules, Expr.Note.Kind kind, String remark) {
    List<String> names = new ArrayList<>();
    for (Rule rule : rules) {
      Budget.checkpoint();
      if (rule.has(kind)) {
        names.add("'" + rule.name() + "'");
      }
    }
    return when(!names.isEmpty(), remark + " (in " + Words.list(names, MOST_NAMED, "and") + ").");
  }
}
