package dev.gramlens.comparison.search;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Contexts;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Sentences with long loops and deep nesting. A place in a body that leads back to the body's head
 * gives a cycle {@code A =>+ u A v}, and so the sentences {@code x uⁿ w vⁿ y} of the pumping lemma.
 * Each round goes through all such places with a greater n.
 */
final class Pumping implements Probes {
  private static final int MOST_TOKENS = 5000;

  /** The words u and v of a cycle through {@code symbol}. */
  private record Cycle(int symbol, Ints before, Ints after) {}

  private final Cfg cfg;
  private final Iterator<Integer> unexplored;
  private final int[] componentOf;
  private final List<Cycle> cycles = new ArrayList<>();
  private int nextCycle;
  private int turns = 2;

  /** Takes a trimmed grammar. */
  Pumping(Cfg cfg) {
    this.cfg = cfg;
    componentOf = cfg.useGraph().representatives();
    unexplored = cfg.nonterminals().iterator();
  }

  @Override
  public Optional<Ints> next(Budget budget) {
    while (turns <= MOST_TOKENS) {
      budget.poll();
      if (nextCycle < cycles.size()) {
        Optional<Ints> word = pumped(cycles.get(nextCycle++));
        if (word.isPresent()) {
          return word;
        }
      } else if (unexplored.hasNext()) {
        budget.spend(addCyclesThrough(unexplored.next()));
      } else {
        nextCycle = 0;
        turns += Math.max(1, turns / 3);
      }
    }
    return Optional.empty();
  }

  /** Adds the shortest cycle that closes at each use of a symbol, and gives the steps that took. */
  private long addCyclesThrough(int symbol) {
    List<Cfg.Use> closing =
        cfg.usesOf(symbol).stream()
            .filter(use -> componentOf[use.production().head()] == componentOf[symbol])
            .toList();
    if (closing.isEmpty()) {
      return 1;
    }
    Contexts below = cfg.startingAt(symbol).contexts();
    for (Cfg.Use use : closing) {
      Contexts.Context way = below.of(use.production().head());
      Ints before = way.before().concat(use.production().body().slice(0, use.index()));
      Ints after = use.production().body().from(use.index() + 1).concat(way.after());
      int growth = cfg.shortest().length(before.concat(after));
      if (growth > 0 && growth <= MOST_TOKENS) {
        cycles.add(new Cycle(symbol, cfg.shortest().word(before), cfg.shortest().word(after)));
      }
    }
    return 4L * cfg.itemCount();
  }

  private Optional<Ints> pumped(Cycle cycle) {
    long length =
        (long) turns * (cycle.before().size() + cycle.after().size())
            + cfg.contexts().cost(cycle.symbol())
            + cfg.shortest().length(cycle.symbol());
    if (length > MOST_TOKENS) {
      return Optional.empty();
    }
    Ints middle = repeated(cycle.before()).append(cycle.symbol()).concat(repeated(cycle.after()));
    return Optional.of(cfg.shortest().word(cfg.contexts().of(cycle.symbol()).around(middle)));
  }

  private Ints repeated(Ints word) {
    return Ints.of(
        IntStream.range(0, turns * word.size()).map(at -> word.get(at % word.size())).toArray());
  }
}
