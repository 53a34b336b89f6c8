package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Typos;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Decides which terminals of two grammars are the same: by the user's map, by literal, by name, a
 * name with a literal of the same text, as when a textbook grammar meets an ANTLR one, and last by
 * their texts. A terminal without a partner is a letter that only its own side can read.
 *
 * <p>Between grammars over characters, the letters are the non-empty intersections of their
 * classes, and what is left of each class. So every character is in at most one letter.
 */
public final class TerminalAlignment {
  private final Both<Vocabulary> vocabularies;
  private final Both<BitSet> matched = Both.of(side -> new BitSet());
  private final List<Both<Integer>> letters = new ArrayList<>();

  private TerminalAlignment(Both<Vocabulary> vocabularies) {
    this.vocabularies = vocabularies;
  }

  public static Alphabet of(Both<Vocabulary> vocabularies) {
    return of(vocabularies, Map.of(), unpaired -> List.of());
  }

  /** {@code byText} pairs some of the terminals that nothing else has paired. */
  static Alphabet of(
      Both<Vocabulary> vocabularies,
      Map<String, String> tokenMap,
      Function<Both<BitSet>, List<Both<Integer>>> byText) {
    TerminalAlignment alignment = new TerminalAlignment(vocabularies);
    alignment.pair(Terminal.END, Terminal.END);
    if (vocabularies.grammar().isOverCharacters() || vocabularies.reference().isOverCharacters()) {
      if (!tokenMap.isEmpty()) {
        throw new InputException("a token map does not apply to a grammar over characters");
      }
      alignment.intersectClasses();
    } else {
      new TreeMap<>(tokenMap)
          .forEach(
              (ours, theirs) ->
                  alignment.pair(
                      alignment.mapped(Side.GRAMMAR, ours),
                      alignment.mapped(Side.REFERENCE, theirs)));
      alignment.matchTokens();
      byText
          .apply(
              Both.of(
                  side -> alignment.unmatched(side).collect(BitSet::new, BitSet::set, BitSet::or)))
          .forEach(letter -> alignment.pair(letter.grammar(), letter.reference()));
    }
    alignment
        .unmatched(Side.GRAMMAR)
        .forEach(id -> alignment.letters.add(new Both<>(id, Alphabet.ABSENT)));
    alignment
        .unmatched(Side.REFERENCE)
        .forEach(id -> alignment.letters.add(new Both<>(Alphabet.ABSENT, id)));
    return new Alphabet(vocabularies, alignment.letters);
  }

  private int mapped(Side side, String spelling) {
    Vocabulary vocabulary = vocabularies.get(side);
    return vocabulary
        .spelled(spelling)
        .map(Terminal::id)
        .filter(id -> id != Terminal.END)
        .orElseThrow(
            () ->
                new InputException(
                    "the token map names "
                        + Words.quoted(spelling)
                        + ", which is no token of the "
                        + side.id()
                        + (vocabularies.get(side.other()).spelled(spelling).isPresent()
                            ? "; write the grammar's token first and the reference's second"
                            : Typos.suggestion(
                                spelling,
                                vocabulary.terminals().stream()
                                    .map(Terminal::spelling)
                                    .toList()))));
  }

  private void matchTokens() {
    vocabularies.grammar().stringAliases().forEach(this::matchAlias);
    Vocabulary reference = vocabularies.reference();
    matchBy(terminal -> reference.withLiteral(terminal.literal()));
    matchBy(terminal -> reference.named(terminal.name()));
    matchBy(terminal -> reference.named(terminal.literal()));
    matchBy(terminal -> reference.withLiteral(terminal.name()));
  }

  private void intersectClasses() {
    for (Side side : Side.values()) {
      if (!vocabularies.get(side).isOverCharacters()) {
        throw new InputException(
            "the "
                + side.other().id()
                + " is over characters, because it has character classes or code points, but the "
                + side.id()
                + " is over tokens, so their sentences cannot be compared; in the "
                + side.other().id()
                + ", replace each class by a token's name, or by alternatives such as '0' | '1'");
      }
    }
    for (Terminal ours : vocabularies.grammar().terminals()) {
      for (Terminal theirs : vocabularies.reference().terminals()) {
        if (!ours.characters().and(theirs.characters()).isNil()) {
          pair(ours.id(), theirs.id());
        }
      }
    }
    // A class of which the other side lacks a part needs a letter for that part too.
    for (Side side : Side.values()) {
      IntervalSet known = vocabularies.get(side.other()).characters();
      vocabularies.get(side).terminals().stream()
          .filter(terminal -> !terminal.characters().subtract(known).isNil())
          .forEach(terminal -> matched.get(side).clear(terminal.id()));
    }
  }

  private void matchBy(Function<Terminal, Optional<Terminal>> partnerOf) {
    for (int id : unmatched(Side.GRAMMAR).toArray()) {
      partnerOf
          .apply(vocabularies.grammar().get(id))
          .filter(partner -> !matched.reference().get(partner.id()))
          .ifPresent(partner -> pair(id, partner.id()));
    }
  }

  /** Between two Bison grammars, "+" is "+" even where one of them has '+' too. */
  private void matchAlias(String alias) {
    int own = vocabularies.grammar().named(alias).orElseThrow().id();
    vocabularies
        .reference()
        .named(alias)
        .map(Terminal::id)
        .filter(partner -> !matched.grammar().get(own) && !matched.reference().get(partner))
        .ifPresent(partner -> pair(own, partner));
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
