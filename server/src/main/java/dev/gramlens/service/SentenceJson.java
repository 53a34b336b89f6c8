package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.spelling.Speller;
import dev.gramlens.lexing.spelling.Spelling;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A sentence of a grammar.
 *
 * @param text source text for exactly these tokens, or null where none was found
 * @param noText why there is no text; null if there is one
 */
public record SentenceJson(List<String> tokens, @Nullable String text, @Nullable NoText noText) {
  /** A witness without a text is better than a long wait for one. */
  private static final long WITNESS_MILLIS = 3000;

  /**
   * Why no text was found.
   *
   * @param reason the id of a {@link Spelling.Reason}
   * @param position the index of the token that stands in the way
   */
  public record NoText(String reason, int position, String message) {}

  /** For a witness: running out of budget costs only the text. */
  private static SentenceJson of(Grammar grammar, Ints word, Budget budget) {
    return of(
        grammar,
        word,
        budget
            .withTimeout(WITNESS_MILLIS)
            .run(part -> Optional.of(Speller.of(grammar).spell(word, part)))
            .orElse(Spelling.Missing.GAVE_UP));
  }

  public static SentenceJson of(Grammar grammar, Ints word, Spelling spelling) {
    NoText noText =
        spelling instanceof Spelling.Missing missing
            ? new NoText(missing.reason().id(), missing.position(), missing.message())
            : null;
    return new SentenceJson(
        grammar.vocabulary().spell(word), spelling.found().orElse(null), noText);
  }

  /** In a grammar over characters, each token may be narrowed to a part of its class. */
  static SentenceJson of(Grammar grammar, List<Terminal> tokens, Budget budget) {
    if (grammar.vocabulary().isOverCharacters()) {
      List<String> characters = tokens.stream().map(Terminal::spelling).toList();
      return new SentenceJson(characters, String.join("", characters), null);
    }
    return of(grammar, Ints.of(tokens.stream().mapToInt(Terminal::id).toArray()), budget);
  }
}
