package dev.gramlens.service;

import dev.gramlens.ambiguity.Exhibit;
import dev.gramlens.ambiguity.readings.Fork;
import dev.gramlens.grammar.Grammar;
import java.util.List;
import java.util.stream.Stream;

/**
 * A sentence with two trees.
 *
 * @param rule the rule that matches the phrase in two ways
 * @param phrase the smallest part of the sentence that holds the difference
 * @param locations for each tree, the part of the grammar that it takes where the two part
 * @param drawings the phrase as each tree reads it, for people
 * @param firstIsTaken whether ANTLR or Bison is known to build the first tree
 * @param diagnostic the same as an editor shows it
 */
public record AmbiguityJson(
    SentenceJson sentence,
    String rule,
    Phrase phrase,
    List<TreeJson> trees,
    List<LocationJson> locations,
    List<String> drawings,
    boolean firstIsTaken,
    DiagnosticJson diagnostic) {
  /** The tokens {@code [from, to)}. */
  public record Phrase(int from, int to) {}

  static AmbiguityJson of(Exhibit exhibit, Grammar grammar) {
    Fork fork = exhibit.fork();
    return new AmbiguityJson(
        SentenceJson.of(grammar, exhibit.witness().sentence(), exhibit.spelling()),
        fork.rule(),
        new Phrase(fork.phrase().start(), fork.phrase().end()),
        fork.derivations().stream()
            .map(derivation -> TreeJson.of(derivation.tree(), grammar.vocabulary()))
            .toList(),
        Stream.of(fork.taker(0), fork.taker(1))
            .map(origin -> LocationJson.of(origin.location()))
            .toList(),
        exhibit.drawings(),
        exhibit.taken(),
        DiagnosticJson.of(exhibit.finding()));
  }
}
