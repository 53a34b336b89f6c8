package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Decides which terminals of two grammars are the same: by literal, then by name, and last a name
 * with a literal of the same text, as when a textbook grammar meets an ANTLR one. A terminal
 * without a partner is a letter that only its own side can read.
 */
final class TerminalAlignment {
  private final Both<Vocabulary> vocabularies;
  private final Both<BitSet> matched = Both.of(side -> new BitSet());
  private final List<Both<Integer>> letters = new ArrayList<>();

  private TerminalAlignment(Both<Vocabulary> vocabularies) {
    this.vocabularies = vocabularies;
  }

  static Alphabet of(Both<Vocabulary> vocabularies) {
    TerminalAlignment alignment = new TerminalAlignment(vocabularies);
    Vocabulary reference = vocabularies.reference();
    alignment.pair(Terminal.END, Terminal.END);
    alignment.matchBy(terminal -> reference.withLiteral(terminal.literal()));
    alignment.matchBy(terminal -> reference.named(terminal.name()));
    alignment.matchBy(terminal -> reference.named(terminal.literal()));
    alignment.matchBy(terminal -> reference.withLiteral(terminal.name()));
    alignment
        .unmatched(Side.GRAMMAR)
        .forEach(id -> alignment.letters.add(new Both<>(id, Alphabet.ABSENT)));
    alignment
        .unmatched(Side.REFERENCE)
        .forEach(id -> alignment.letters.add(new Both<>(Alphabet.ABSENT, id)));
    return new Alphabet(vocabularies, alignment.letters);
  }

  private void matchBy(Function<Terminal, Optional<Terminal>> partnerOf) {
    for (int id : unmatched(Side.GRAMMAR).toArray()) {
      partnerOf
          .apply(vocabularies.grammar().get(id))
          .filter(partner -> !matched.reference().get(partner.id()))
          .ifPresent(partner -> pair(id, partner.id()));
    }
  }

  private void pair(int inGrammar, int inReference) {
    matched.grammar().set(inGrammar);
    matched.reference().set(inReference);
    letters.add(new Both<>(inGrammar, inReference));
  }

  private IntStream unmatched(Side side) {
    return IntStream.range(0, vocabularies.get(side).size())
        .filter(id -> !matched.get(side).get(id));
  }
}
