package dev.gramlens.service;

import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.predictive.ParserComparison;
import java.util.List;

/**
 * Tokens that one predictive parser reads without an error, and the other does not. They need not
 * be a sentence.
 *
 * @param readBy {@code grammar} or {@code reference}
 * @param shortest whether it is known that no such prefix has fewer tokens
 */
public record PrefixJson(List<String> tokens, String readBy, boolean shortest) {
  static PrefixJson of(ParserComparison.Prefix prefix) {
    Counterexample example = prefix.example();
    Side side = example.acceptedBy();
    return new PrefixJson(
        example.word().stream()
            .mapToObj(letter -> example.question().alphabet().token(side, letter).spelling())
            .toList(),
        side.id(),
        prefix.shortest());
  }
}
