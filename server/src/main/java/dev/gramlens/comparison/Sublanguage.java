package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Vocabulary;

/** Proves that one language lies within another, for analyses of a single grammar. */
public final class Sublanguage {
  private Sublanguage() {}

  /**
   * Whether a checked proof shows that {@code outer} has every sentence of {@code inner}. Both are
   * over the vocabulary, without EOF and without useless productions.
   */
  public static boolean isProved(Cfg inner, Cfg outer, Vocabulary vocabulary, Budget budget) {
    return decide(inner, outer, vocabulary, budget) instanceof Verdict.Proved;
  }

  /** That proof, or else a sentence of {@code inner} alone, if either is found. */
  public static Verdict decide(Cfg inner, Cfg outer, Vocabulary vocabulary, Budget budget) {
    Question question =
        new Question(
            new Both<>(inner, outer),
            TerminalAlignment.of(new Both<>(vocabulary, vocabulary)),
            Requirement.SUBSET);
    return Portfolio.of(question, 0).decide(budget);
  }
}
