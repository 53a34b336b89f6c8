package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import java.util.ArrayList;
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
  private static final long STEPS_FOR_A_BETTER_WITNESS = 20_000_000;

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
    Optional<Pairing> paired = budget.run(rest -> Optional.of(Pairing.of(grammars, tokens, rest)));
    if (paired.isEmpty()) {
      return new Comparison(
          new Verdict.Unknown(),
          TerminalAlignment.of(grammars.map(Grammar::vocabulary)),
          Method.NOTHING_CHECKED,
          Assumptions.of(grammars));
    }
    Pairing pairing = paired.get();
    Question question = pairing.question(requirement);
    Portfolio portfolio = Portfolio.of(question, pairing.lexerSearch(question), seed);
    Verdict reached = portfolio.decide(budget);
    Verdict verdict =
        reached instanceof Verdict.Proved && !pairing.lettersDecide()
            ? new Verdict.Unknown()
            : reached;
    // The methods count letters, and take a word for which no text was found as ruled out.
    int checked =
        pairing.lettersDecide()
            ? Math.min(portfolio.checkedUpToLength(), question.shortestWithoutText() - 1)
            : Method.NOTHING_CHECKED;
    List<String> assumptions =
        new ArrayList<>(
            PairingNotes.of(
                grammars, pairing, tokens, question, verdict instanceof Verdict.Different));
    assumptions.addAll(Assumptions.of(grammars));
    Optional<Pairing> narrower =
        verdict instanceof Verdict.Different different
            ? pairing.avoiding(different.counterexample())
            : Optional.empty();
    if (narrower.isPresent()) {
      Question second = narrower.get().question(requirement);
      Portfolio again = Portfolio.of(second, narrower.get().lexerSearch(second), seed);
      if (budget
              .run(
                  rest ->
                      rest.attempt(
                          STEPS_FOR_A_BETTER_WITNESS, part -> Optional.of(again.decide(part))))
              .orElseGet(Verdict.Unknown::new)
          instanceof Verdict.Different better) {
        return new Comparison(better, second.alphabet(), checked, assumptions);
      }
    }
    return new Comparison(verdict, question.alphabet(), checked, assumptions);
  }

  /** Whether it is known that no counterexample is shorter than this one. */
  public boolean isShortest(Counterexample counterexample) {
    return counterexample.word().size() <= checkedUpToLength + 1;
  }
}
