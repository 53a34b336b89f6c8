package dev.gramlens.comparison.causes;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds the nonterminal that lacks a blamed phrase on the side that rejects it.
 *
 * <p>That side accepts the mended word, and its derivation has a chain of nodes just around the
 * mended place. The counterpart is the one that matches most alternatives of the blamed
 * nonterminal, so it is found whatever the rules are called.
 */
final class Counterpart {
  private static final int MOST_CANDIDATES = 40;

  private Counterpart() {}

  static Optional<Origin> of(Blame blame, Cfg accepting, Earley other, Budget budget) {
    return blame
        .mended()
        .flatMap(mended -> closest(blame, mended, accepting, other, budget))
        .filter(symbol -> !other.accepts(symbol, blame.phrase().in(blame.word()), budget))
        .map(other.cfg()::origin);
  }

  private static Optional<Integer> closest(
      Blame blame, Ints mended, Cfg accepting, Earley other, Budget budget) {
    int from = blame.phrase().from();
    int to = blame.phrase().to() + mended.size() - blame.word().size();
    List<Phrase> around =
        Phrase.all(((Forest) other.parse(mended, budget)).derivation(budget)).stream()
            .filter(
                phrase ->
                    Blame.hasText(phrase.production())
                        && phrase.from() <= from
                        && to <= phrase.to())
            .sorted(
                Comparator.comparingInt(Phrase::width).thenComparingInt(phrase -> -phrase.depth()))
            .limit(MOST_CANDIDATES)
            .toList();
    String rule = blame.phrase().production().origin().rule();
    Predicate<Phrase> hasSameName = phrase -> phrase.production().origin().rule().equals(rule);
    if (from == to) {
      // Any empty node matches the empty word, so only the name tells which one is meant.
      return around.stream().filter(hasSameName).findFirst().map(Phrase::head);
    }
    List<Ints> alternatives = Blame.alternatives(accepting, blame.phrase().head());
    return around.stream()
        .filter(phrase -> phrase.width() == around.get(0).width())
        .max(
            Comparator.<Phrase>comparingLong(
                    phrase ->
                        alternatives.stream()
                            .filter(word -> other.accepts(phrase.head(), word, budget))
                            .count())
                .thenComparing(hasSameName::test))
        .map(Phrase::head);
  }
}
