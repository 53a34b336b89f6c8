package dev.gramlens.service;

import dev.gramlens.core.Words;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.parsing.Rejection;
import java.util.List;

/**
 * Where a grammar cannot read on in a sentence.
 *
 * @param position the index of that token, or the number of tokens if the sentence ends too soon
 * @param expected the tokens that could stand there
 * @param couldEnd whether the tokens before that place are a sentence
 */
public record RejectionJson(int position, List<String> expected, boolean couldEnd) {
  public static RejectionJson of(Rejection rejection, Vocabulary vocabulary) {
    boolean couldEnd = rejection.expected().contains(Terminal.END);
    return new RejectionJson(
        rejection.position(),
        vocabulary.spell(rejection.expected().from(couldEnd ? 1 : 0)),
        couldEnd);
  }

  /** Bare punctuation is quoted, or it would blend into the sentence around it. */
  public static String shown(String token) {
    return token.matches("(?U)\\w+|'.+'|\".+\"") ? token : Words.quoted(token);
  }
}
