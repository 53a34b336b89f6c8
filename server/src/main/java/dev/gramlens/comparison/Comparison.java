package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of comparing the languages of two grammars' start rules.
 *
 * @param checkedUpToLength no counterexample has this many tokens or fewer; -1 if nothing is known
 * @param assumptions sentences that name what is not modelled
 */
public record Comparison(
    Verdict verdict, Alphabet alphabet, int checkedUpToLength, List<String> assumptions) {
  private static final long STEPS_FOR_SHARED_TOKENS = 20_000_000;

  /**
   * Compares two grammars that have rules and no errors. A spent budget gives an unknown verdict.
   */
  public static Comparison of(
      Both<Grammar> grammars, Requirement requirement, long seed, Budget budget) {
    return of(grammars, requirement, TokenOptions.DEFAULT, seed, budget);
  }

  public static Comparison of(
      Both<Grammar> grammars,
      Requirement requirement,
      TokenOptions tokens,
      long seed,
      Budget budget) {
    Alphabet alphabet = TerminalAlignment.of(grammars.map(Grammar::vocabulary));
    Both<Cfg> languages = grammars.map(grammar -> grammar.language(grammar.entries().get(0)));
    Question question = new Question(languages, alphabet, requirement);
    Portfolio portfolio = Portfolio.of(question, seed);
    Verdict verdict = portfolio.decide(budget);
    List<String> assumptions = Assumptions.of(grammars, question);
    if (verdict instanceof Verdict.Different different
        && restsOnUnsharedToken(different.counterexample(), alphabet, grammars)) {
      Question shared = new Question(languages, alphabet.sharedPart(), requirement);
      Optional<Verdict> better =
          budget.run(
              rest ->
                  rest.attempt(
                      STEPS_FOR_SHARED_TOKENS,
                      part -> Optional.of(Portfolio.of(shared, seed).decide(part))));
      if (better.isPresent() && better.get() instanceof Verdict.Different) {
        return new Comparison(
            better.get(), shared.alphabet(), portfolio.checkedUpToLength(), assumptions);
      }
    }
    return new Comparison(verdict, alphabet, portfolio.checkedUpToLength(), assumptions);
  }

  /**
   * Such a counterexample is weak: the other side's lexer may read the token's text as something
   * else, as when a new keyword used to be an identifier.
   */
  private static boolean restsOnUnsharedToken(
      Counterexample example, Alphabet alphabet, Both<Grammar> grammars) {
    return grammars.get(example.acceptedBy().other()).lexer().exists()
        && !example.word().stream().allMatch(alphabet::isShared);
  }

  /** Whether it is known that no counterexample is shorter than this one. */
  public boolean isShortest(Counterexample counterexample) {
    return counterexample.word().size() <= checkedUpToLength + 1;
  }
}
