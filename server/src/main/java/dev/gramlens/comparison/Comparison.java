package dev.gramlens.comparison;

import dev.gramlens.comparison.fingerprint.FingerprintSearch;
import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import java.util.List;

/**
 * The outcome of comparing the languages of two grammars' start rules.
 *
 * @param checkedUpToLength no counterexample has this many tokens or fewer; -1 if nothing is known
 * @param assumptions sentences that name what is not modelled
 */
public record Comparison(
    Verdict verdict, Alphabet alphabet, int checkedUpToLength, List<String> assumptions) {
  /**
   * Compares two grammars that have rules and no errors. A spent budget gives an unknown verdict.
   */
  public static Comparison of(
      Both<Grammar> grammars, Requirement requirement, long seed, Budget budget) {
    Alphabet alphabet = TerminalAlignment.of(grammars.map(Grammar::vocabulary));
    Both<Cfg> languages = grammars.map(grammar -> grammar.language(grammar.entries().get(0)));
    Question question = new Question(languages, alphabet, requirement);
    Portfolio portfolio = new Portfolio(List.of(new FingerprintSearch(question, seed)));
    Verdict verdict = portfolio.decide(budget);
    return new Comparison(
        verdict, alphabet, portfolio.checkedUpToLength(), Assumptions.of(grammars, question));
  }

  /** Whether it is known that no counterexample is shorter than this one. */
  public boolean isShortest(Counterexample counterexample) {
    return counterexample.word().size() <= checkedUpToLength + 1;
  }
}
