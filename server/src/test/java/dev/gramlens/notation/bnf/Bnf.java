package dev.gramlens.notation.bnf;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.grammar.Grammar;
import dev.gramlens.notation.Linked;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import java.util.List;
import java.util.Set;

/** Reads BNF texts for tests. */
final class Bnf {
  private Bnf() {}

  static Linked link(String text) {
    return Grammars.linked("t.ebnf", text);
  }

  static String dialect(String text) {
    return link(text).files().get(0).dialect().orElseThrow().name();
  }

  /** Each as its code and the text that it marks. */
  static List<String> findings(String text) {
    return link(text).findings().stream()
        .map(
            finding ->
                finding.code().id()
                    + " "
                    + finding.location().source().text(finding.location().span()))
        .toList();
  }

  /** The sentences of the first rule, with their terminals joined. */
  static Set<String> sentences(String text, int maxLength) {
    Linked linked = link(text);
    assertThat(linked.findings()).as(text).isEmpty();
    Grammar grammar = linked.grammar();
    return BruteForce.words(grammar.language(grammar.entries().get(0)), maxLength).stream()
        .map(word -> String.join("", grammar.vocabulary().spell(word)))
        .collect(toSet());
  }
}
