package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.grammar.Grammar;
import java.util.List;

/**
 * The outcome of comparing the languages of two grammars' start rules, as a {@link Comparer} does.
 *
 * @param checkedUpToLength no counterexample has this many tokens or fewer; -1 if nothing is known
 * @param assumptions sentences that name what is not modelled
 */
public record Comparison(
    Verdict verdict, Alphabet alphabet, int checkedUpToLength, List<String> assumptions) {

  /** The outcome when time runs out before any search begins. */
  public static Comparison undecided(Both<Grammar> grammars) {
    return new Comparison(
        new Verdict.Unknown(),
        TerminalAlignment.of(grammars.map(Grammar::vocabulary)),
        Method.NOTHING_CHECKED,
        List.of("Time or memory ran out before the search began."));
  }

  /** Whether it is known that no counterexample is shorter than this one. */
  public boolean isShortest(Counterexample counterexample) {
    return counterexample.isShortestAfter(checkedUpToLength);
  }
}
