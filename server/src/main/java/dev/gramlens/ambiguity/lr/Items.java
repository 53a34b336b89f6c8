package dev.gramlens.ambiguity.lr;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;

/**
 * The dotted productions of a grammar, by number; moving the dot on adds one. Each entry has a root
 * production {@code entry END}, numbered past those of the grammar, whose head is {@link #NONE}.
 */
public final class Items {
  /** What follows the dot at the end of a production. */
  public static final int NONE = -1;

  private final List<Production> productions;
  private final int[] firstItem;
  private final int[] productionOf;
  private final int[] next;

  Items(Cfg cfg) {
    productions = new ArrayList<>(cfg.productions());
    for (int entry : cfg.entries().array()) {
      productions.add(
          new Production(productions.size(), NONE, Ints.of(entry, Terminal.END), Origin.NONE));
    }
    firstItem = new int[productions.size()];
    productionOf = new int[cfg.itemCount() + 3 * cfg.entries().size()];
    next = new int[productionOf.length];
    int item = 0;
    for (Production production : productions) {
      firstItem[production.id()] = item;
      for (int dot = 0; dot <= production.size(); dot++) {
        productionOf[item] = production.id();
        next[item++] = dot < production.size() ? production.symbol(dot) : NONE;
      }
    }
  }

  public int count() {
    return next.length;
  }

  /** The item with the dot at the start of a production. */
  public int first(int production) {
    return firstItem[production];
  }

  public Production production(int item) {
    return productions.get(productionOf[item]);
  }

  public int dot(int item) {
    return item - firstItem[productionOf[item]];
  }

  /** The symbol after the dot, or {@link #NONE}. */
  public int next(int item) {
    return next[item];
  }

  public boolean isRoot(int item) {
    return production(item).head() == NONE;
  }
}
