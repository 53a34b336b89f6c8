package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.grammar.Grammar;
import java.util.List;
import java.util.stream.Stream;

/**
 * The remarks on a comparison. They are gathered before the search, which may leave no time for
 * that.
 */
public record Notes(List<String> pairing, List<String> unseenChanges, List<String> assumptions) {
  public static Notes of(
      Both<Grammar> grammars, Pairing pairing, TokenOptions tokens, Question question) {
    return new Notes(
        PairingNotes.of(grammars, pairing, tokens, question),
        UnseenChanges.of(grammars),
        Assumptions.of(grammars));
  }

  /**
   * Those that bear on the verdict. Beside a difference, changes that were not seen do not matter.
   */
  public List<String> on(boolean different) {
    return Stream.of(pairing, different ? List.<String>of() : unseenChanges, assumptions)
        .flatMap(List::stream)
        .toList();
  }
}
