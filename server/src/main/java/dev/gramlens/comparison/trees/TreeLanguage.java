package dev.gramlens.comparison.trees;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Rule;
import java.util.function.IntUnaryOperator;

/**
 * Two grammars whose words spell each input that a parser accepts together with its tree. In either
 * form a word determines both, so two parsers with the same words build the same trees.
 *
 * @param asWritten keeps the shape of the rules, which suits the provers, but may spell one tree in
 *     several ways
 * @param canonical see {@link CanonicalTrees}
 */
record TreeLanguage(Cfg asWritten, Cfg canonical) {
  /** Takes, for each input letter, the terminal that the grammar reads it as. */
  public static TreeLanguage of(
      Grammar grammar, IntUnaryOperator terminalOfInput, TreeLetters letters, Budget budget) {
    Cfg marked = MarkedRuns.of(grammar, terminalOfInput, letters, budget);
    return new TreeLanguage(
        bracketed(grammar, marked, letters), CanonicalTrees.of(grammar, marked, letters, budget));
  }

  /** Puts brackets around each rule that can make a root. The others only hand their trees on. */
  private static Cfg bracketed(Grammar grammar, Cfg marked, TreeLetters letters) {
    Cfg.Builder result = marked.withoutProductions();
    for (Production production : marked.productions()) {
      String name = marked.name(production.head());
      boolean needsBrackets =
          marked.isRule(production.head()) && makesRoot(grammar.rule(name).orElseThrow());
      result.add(
          production.head(),
          needsBrackets
              ? letters.bracketed(production.body().concat(letters.rootOf(grammar, name)))
              : production.body(),
          production.origin());
    }
    return result.build(marked.start());
  }

  private static boolean makesRoot(Rule rule) {
    return rule.is(Rule.Trait.TREE_ROOT)
        || rule.body().all(Expr.Marked.class).stream().anyMatch(Expr.Marked::root);
  }
}
