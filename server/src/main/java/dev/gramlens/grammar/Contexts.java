package dev.gramlens.grammar;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** For each symbol, the shortest surroundings that make a whole sentence out of a word of it. */
public final class Contexts {
  /** The symbols to the left and to the right of a place in a sentential form of {@code entry}. */
  public record Context(int entry, Ints before, Ints after) {
    public Ints around(Ints middle) {
      return before.concat(middle).concat(after);
    }
  }

  private final int[] costs;
  private final Cfg.@Nullable Use[] parents;

  Contexts(Cfg cfg) {
    costs = new int[cfg.symbolCount()];
    parents = new Cfg.Use[cfg.symbolCount()];
    Arrays.fill(costs, Shortest.NONE);
    Shortest shortest = cfg.shortest();
    // Dijkstra's algorithm; an entry holds the cost in its high half and the symbol in its low.
    PriorityQueue<Long> todo = new PriorityQueue<>();
    cfg.entries().stream()
        .filter(shortest::isProductive)
        .forEach(
            entry -> {
              costs[entry] = 0;
              todo.add((long) entry);
            });
    while (!todo.isEmpty()) {
      long next = todo.remove();
      int head = (int) next;
      if (next >> 32 > costs[head]) {
        continue;
      }
      for (Production production : cfg.productionsOf(head)) {
        Budget.checkpoint();
        int whole = shortest.length(production.body());
        for (int index = 0; whole != Shortest.NONE && index < production.size(); index++) {
          int symbol = production.symbol(index);
          int cost = Math.min(Shortest.HUGE, costs[head] + whole - shortest.length(symbol));
          if (cost < costs[symbol]) {
            costs[symbol] = cost;
            parents[symbol] = new Cfg.Use(production, index);
            if (!cfg.isTerminal(symbol)) {
              todo.add((long) cost << 32 | symbol);
            }
          }
        }
      }
    }
  }

  /** Whether some sentence of an entry uses the symbol. */
  public boolean isUseful(int symbol) {
    return costs[symbol] != Shortest.NONE;
  }

  /** The number of tokens in the shortest context of a useful symbol. */
  public int cost(int symbol) {
    return costs[symbol];
  }

  /** The places that lead from a useful symbol up to an entry, the innermost first. */
  public List<Cfg.Use> path(int symbol) {
    List<Cfg.Use> path = new ArrayList<>();
    for (Cfg.Use use = parents[symbol]; use != null; use = parents[use.production().head()]) {
      path.add(use);
    }
    return path;
  }

  /** The shortest context of a useful symbol; {@link Shortest#word} fills it in. */
  public Context of(int symbol) {
    IntArrayDeque before = new IntArrayDeque();
    IntArrayList after = new IntArrayList();
    int entry = symbol;
    for (Cfg.Use use : path(symbol)) {
      for (int index = use.index() - 1; index >= 0; index--) {
        before.addFirst(use.production().symbol(index));
      }
      after.add(use.production().body().from(use.index() + 1).array());
      entry = use.production().head();
    }
    return new Context(entry, Ints.of(before.toArray()), Ints.of(after));
  }
}
