package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.sentences.SafeSubset;
import dev.gramlens.sentences.VariedWords;
import dev.gramlens.sentences.WordSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Random;

/**
 * What {@code generate} gives when no length is asked for: short, varied sentences that the
 * grammar's own lexer and parser take.
 */
final class DefaultSentences {
  private static final int DRAWS_FOR_TEXT = 300;

  /** Once a search for text has failed, the grammar probably has none. */
  private static final int DRAWS_AFTER_FAILURE = 3;

  /** Spelling has its own step limit, so each draw is charged enough to look at the deadline. */
  private static final int STEPS_PER_DRAW = 5000;

  private final Grammar grammar;
  private final WordSource words;
  private final Deque<SentenceJson> withoutText = new ArrayDeque<>();
  private boolean foundText;
  private int draws = DRAWS_FOR_TEXT;

  DefaultSentences(Grammar grammar, Cfg language, Random random) {
    this.grammar = grammar;
    words = new VariedWords(SafeSubset.of(grammar, language), random);
  }

  /** Sentences without text are given only for as long as none with text has been found. */
  Optional<SentenceJson> next(Budget budget) {
    for (int draw = 0; draw < draws; draw++) {
      budget.spend(STEPS_PER_DRAW);
      Optional<Ints> word = words.next(budget);
      if (word.isEmpty()) {
        break;
      }
      SentenceJson sentence = SentenceJson.of(grammar, word.get());
      if (sentence.text() != null && (foundText || !sentence.tokens().isEmpty())) {
        foundText = true;
        draws = DRAWS_FOR_TEXT;
        return Optional.of(sentence);
      }
      if (sentence.text() != null) {
        return Optional.of(sentence);
      }
      if (withoutText.size() < DRAWS_FOR_TEXT) {
        withoutText.add(sentence);
      }
    }
    if (foundText) {
      return Optional.empty();
    }
    draws = DRAWS_AFTER_FAILURE;
    return Optional.ofNullable(withoutText.poll());
  }
}
