package dev.gramlens.comparison.rules;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Ints;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Pairs of nonterminals that are supposed to have the same language. A nonterminal can be in
 * several pairs. One that is in none is an auxiliary.
 */
public final class Core {
  private final Set<Both<Integer>> pairs;
  private final Both<Map<Integer, Ints>> partners = Both.of(side -> new HashMap<>());

  public Core(Collection<Both<Integer>> pairs) {
    this.pairs = Collections.unmodifiableSet(new LinkedHashSet<>(pairs));
    for (Both<Integer> pair : this.pairs) {
      for (Side side : Side.values()) {
        partners.get(side).merge(pair.get(side), Ints.of(pair.get(side.other())), Ints::concat);
      }
    }
  }

  /** The pair of a side's symbol and a symbol of the other side. */
  static Both<Integer> pair(Side side, int symbol, int partner) {
    return Both.of(each -> each == side ? symbol : partner);
  }

  public Set<Both<Integer>> pairs() {
    return pairs;
  }

  public boolean contains(Side side, int symbol) {
    return partners.get(side).containsKey(symbol);
  }

  /** The other side's nonterminals that a symbol is paired with. */
  public Ints partners(Side side, int symbol) {
    return partners.get(side).getOrDefault(symbol, Ints.EMPTY);
  }

  Core with(Collection<Both<Integer>> more) {
    return new Core(Stream.concat(pairs.stream(), more.stream()).toList());
  }

  Core without(Set<Both<Integer>> demoted) {
    return new Core(pairs.stream().filter(pair -> !demoted.contains(pair)).toList());
  }
}
