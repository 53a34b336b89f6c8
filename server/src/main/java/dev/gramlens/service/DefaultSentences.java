package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.lexing.spelling.Speller;
import dev.gramlens.sentences.SafeSubset;
import dev.gramlens.sentences.VariedWords;
import dev.gramlens.sentences.WordSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code generate} gives when no length is asked for: short, varied sentences that the
 * grammar's own lexer and parser take.
 */
final class DefaultSentences {
  private static final int DRAWS_FOR_TEXT = 300;

  /** Once a search for text has failed, the grammar probably has none. */
  private static final int DRAWS_AFTER_FAILURE = 3;

  private final Grammar grammar;
  private final Cfg language;
  private final Random random;
  private final Speller speller;
  private final Deque<SentenceJson> withoutText = new ArrayDeque<>();
  private @Nullable WordSource words;
  private boolean foundText;
  private int draws = DRAWS_FOR_TEXT;

  DefaultSentences(Grammar grammar, Cfg language, Random random) {
    this.grammar = grammar;
    this.language = language;
    this.random = random;
    speller = Speller.of(grammar);
  }

  /** Sentences without text are given only for as long as none with text has been found. */
  Optional<SentenceJson> next(Budget budget) {
    for (int draw = 0; draw < draws; draw++) {
      Optional<Ints> word = words(budget).next(budget);
      if (word.isEmpty()) {
        break;
      }
      SentenceJson sentence =
          SentenceJson.of(grammar, word.get(), speller.spell(word.get(), budget));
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

  /** With modes, nearly no sentence may have a text, so drawing from all of them would not do. */
  private WordSource words(Budget budget) {
    if (words == null) {
      Cfg safe = SafeSubset.of(grammar, language);
      Cfg spellable = speller.restrict(safe, budget);
      boolean hasTokens =
          IntStream.range(0, spellable.terminalCount()).anyMatch(spellable.contexts()::isUseful);
      words = new VariedWords(hasTokens ? spellable : safe, random);
    }
    return words;
  }
}
