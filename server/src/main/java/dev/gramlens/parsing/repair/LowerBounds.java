package dev.gramlens.parsing.repair;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Rejection;
import java.util.stream.IntStream;

/**
 * For each place in a word, a number of edits that any repair spends from there on.
 *
 * <p>A stretch of the word that is part of no sentence needs an edit inside it, and so does an
 * ending that ends no sentence. Disjoint stretches need an edit each. Cutting them from the right,
 * each as short as it can be, gives the most for every place at once. A parser for the mirrored
 * grammar finds the first, and one for the suffixes of the mirrored sentences finds the others:
 * each ends where the parser gets stuck.
 */
final class LowerBounds {
  private LowerBounds() {}

  /**
   * The bounds for the places 0 to the word's length. An insertion just before a place is not
   * counted in its bound.
   */
  static int[] of(Cfg cfg, Ints word, Budget budget) {
    Cfg mirror = mirrored(cfg);
    Lazy<Earley> anywhere = new Lazy<>(() -> new Earley(suffixes(mirror, budget)));
    int[] bounds = new int[word.size() + 1];
    Earley parser = new Earley(mirror);
    Ints rest = reversed(word);
    while (parser.parse(rest, budget) instanceof Rejection stuck
        && stuck.position() < rest.size()) {
      budget.spend(rest.size() / 8);
      rest = rest.from(stuck.position() + 1);
      bounds[rest.size()] = 1;
      parser = anywhere.get();
    }
    for (int place = word.size() - 1; place >= 0; place--) {
      bounds[place] += bounds[place + 1];
    }
    return bounds;
  }

  private static Ints reversed(Ints word) {
    return Ints.of(
        IntStream.range(0, word.size()).map(index -> word.get(word.size() - 1 - index)).toArray());
  }

  private static Cfg mirrored(Cfg cfg) {
    Cfg.Builder mirror = cfg.withoutProductions();
    cfg.productions()
        .forEach(
            production ->
                mirror.add(production.head(), reversed(production.body()), production.origin()));
    return mirror.build(cfg.start());
  }

  /**
   * Gives each nonterminal a twin that derives the suffixes of its words, among them all that are
   * not empty.
   */
  private static Cfg suffixes(Cfg cfg, Budget budget) {
    Cfg.Builder result = cfg.withoutProductions();
    int[] twins = IntStream.range(0, cfg.symbolCount()).toArray();
    cfg.nonterminals()
        .forEach(
            symbol -> twins[symbol] = result.nonterminal(cfg.name(symbol), cfg.origin(symbol)));
    for (Production production : cfg.productions()) {
      result.add(production.head(), production.body(), production.origin());
      for (int cut = 0; cut < production.size(); cut++) {
        budget.spend(production.size() - cut);
        Ints body = Ints.of(twins[production.symbol(cut)]).concat(production.body().from(cut + 1));
        result.add(twins[production.head()], body, production.origin());
      }
    }
    return result.build(twins[cfg.start()]);
  }
}
