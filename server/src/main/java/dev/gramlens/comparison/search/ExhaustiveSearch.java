package dev.gramlens.comparison.search;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Compares the sets of all sentences, one length after the other. The sets are exact {@link
 * WordSets}, so neither ambiguity nor differences that the requirement allows can hide anything,
 * and what it finds is a shortest counterexample. It ends when the sets outgrow their memory.
 */
public final class ExhaustiveSearch implements Method {
  /** This also bounds the recursion in {@link WordSets}. */
  private static final int LONGEST = 512;

  private final Question question;
  private final WordSets sets = new WordSets();
  private final Both<WordTable> tables;
  private int checked = NOTHING_CHECKED;

  public ExhaustiveSearch(Question question) {
    this.question = question;
    tables = AlikeLetters.countedOnce(question.languages()).map(cfg -> new WordTable(cfg, sets));
  }

  @Override
  public Verdict search(Budget budget) {
    for (; checked < LONGEST; checked++) {
      budget.poll();
      budget.report("comparing all sentences of " + Words.count(checked + 1L, "token"));
      Optional<Ints> word = forbiddenWord(checked + 1, budget);
      if (word.isPresent()) {
        return question
            .confirm(word.get(), budget)
            .<Verdict>map(example -> new Verdict.Different("enumeration", example))
            .orElseGet(Verdict.Unknown::new);
      }
    }
    return new Verdict.Unknown();
  }

  @Override
  public int checkedUpToLength() {
    return checked;
  }

  private Optional<Ints> forbiddenWord(int length, Budget budget) {
    Both<Integer> sentences = Both.of(side -> sentences(side, length, budget));
    return Stream.of(Side.values())
        .filter(question.requirement()::forbidsExtraIn)
        .flatMap(
            side ->
                sets.firstOnlyIn(sentences.get(side), sentences.get(side.other()), budget).stream())
        .min(Comparator.naturalOrder());
  }

  private int sentences(Side side, int length, Budget budget) {
    if (length > 0) {
      return tables.get(side).sentences(length, budget);
    }
    Cfg cfg = question.languages().get(side);
    return cfg.isNullable(cfg.start()) ? WordSets.EMPTY_WORD : WordSets.NO_WORDS;
  }
}
