package dev.gramlens.comparison.causes;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Production;
import dev.gramlens.parsing.Derivation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node of a derivation, helper nonterminals included: a production over the tokens {@code [from,
 * to)}.
 */
final class Phrase {
  private final Production production;
  private final @Nullable Phrase parent;
  private final int indexInParent;
  private final int depth;
  private final int from;
  private int to;
  private int symbolsRead;

  private Phrase(Production production, @Nullable Phrase parent, int from) {
    this.production = production;
    this.parent = parent;
    this.from = from;
    indexInParent = parent == null ? 0 : parent.symbolsRead - 1;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** All nodes of a derivation, each before its children. */
  static List<Phrase> all(Derivation derivation) {
    List<Phrase> phrases = new ArrayList<>(List.of(new Phrase(derivation.production(0), null, 0)));
    int position = 0;
    Phrase open = phrases.get(0);
    while (open != null) {
      if (open.symbolsRead == open.production.size()) {
        open.to = position;
        open = open.parent;
      } else if (derivation.cfg().isTerminal(open.production.symbol(open.symbolsRead++))) {
        position++;
      } else {
        open = new Phrase(derivation.production(phrases.size()), open, position);
        phrases.add(open);
      }
    }
    return phrases;
  }

  Production production() {
    return production;
  }

  int head() {
    return production.head();
  }

  Optional<Phrase> parent() {
    return Optional.ofNullable(parent);
  }

  /** Which symbol of its parent's production it expands. */
  int indexInParent() {
    return indexInParent;
  }

  int depth() {
    return depth;
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  int width() {
    return to - from;
  }

  /** This phrase, then its parent, and so on to the root. */
  Stream<Phrase> upwards() {
    return Stream.iterate(this, Objects::nonNull, phrase -> phrase.parent);
  }

  Ints in(Ints word) {
    return word.slice(from, to);
  }

  /** The word with other tokens in the place of this phrase. */
  Ints replaced(Ints word, Ints tokens) {
    return word.slice(0, from).concat(tokens).concat(word.from(to));
  }
}
