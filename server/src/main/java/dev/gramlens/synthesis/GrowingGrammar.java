package dev.gramlens.synthesis;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import java.util.Arrays;

/**
 * A grammar that a search builds and takes apart, symbol by symbol, within bounds. A production is
 * open while its end is undecided. Rules are numbered from {@link #start} in the order of first
 * use.
 */
final class GrowingGrammar {
  private final Cfg empty;
  private final int start;
  private final int symbolLimit;
  private final int[] heads;
  private final int[][] bodies;
  private final int[] lengths;
  private final boolean[] open;
  private final int[] productionCounts;
  private final int[] useCounts;
  private int size;
  private int symbolCount;
  private int spareSymbols;
  private boolean lackedSymbols;

  /**
   * @param empty has the terminals and the start rule
   * @param spareSymbols how many symbols the bodies may have besides one of each token
   */
  GrowingGrammar(Cfg empty, Bounds bounds, int spareSymbols) {
    this.empty = empty;
    this.spareSymbols = spareSymbols;
    start = empty.start();
    symbolCount = start + 1;
    symbolLimit = symbolCount + bounds.newRules();
    heads = new int[bounds.productions()];
    bodies = new int[heads.length][bounds.bodyLength()];
    lengths = new int[heads.length];
    open = new boolean[heads.length];
    productionCounts = new int[symbolLimit];
    useCounts = new int[symbolLimit];
  }

  /** The start rule. All symbols below it are terminals. */
  int start() {
    return start;
  }

  int symbolCount() {
    return symbolCount;
  }

  int symbolLimit() {
    return symbolLimit;
  }

  int size() {
    return size;
  }

  int head(int production) {
    return heads[production];
  }

  int length(int production) {
    return lengths[production];
  }

  int symbol(int production, int index) {
    return bodies[production][index];
  }

  boolean isOpen(int production) {
    return open[production];
  }

  void setOpen(int production, boolean isOpen) {
    open[production] = isOpen;
  }

  boolean hasRoom() {
    return size < heads.length;
  }

  /** Adds an open production without symbols, and gives its number. */
  int add(int rule) {
    heads[size] = rule;
    open[size] = true;
    productionCounts[rule]++;
    return size++;
  }

  void removeLast() {
    productionCounts[heads[--size]]--;
  }

  /** Says whether the bounds allowed it. {@link #symbolCount} stands for a new rule. */
  boolean append(int production, int symbol) {
    boolean isNewRule = symbol == symbolCount;
    if (lengths[production] == bodies[production].length
        || (isNewRule && (symbol == symbolLimit || !hasRoom()))) {
      return false;
    }
    if (spareSymbols < price(symbol)) {
      lackedSymbols = true;
      return false;
    }
    spareSymbols -= price(symbol);
    useCounts[symbol]++;
    bodies[production][lengths[production]++] = symbol;
    if (isNewRule) {
      symbolCount++;
    }
    return true;
  }

  void dropLastSymbol(int production) {
    int symbol = bodies[production][--lengths[production]];
    if (--useCounts[symbol] == 0 && symbol > start) {
      symbolCount--;
    }
    spareSymbols += price(symbol);
  }

  /** Whether a symbol was ever refused only because none was spare. */
  boolean lackedSymbols() {
    return lackedSymbols;
  }

  /**
   * Whether there is room for another production of each rule that so far is only a name for one
   * symbol or for nothing. Without one, a smaller grammar would do the same.
   */
  boolean canJustifyItsRules() {
    int needed = size;
    for (int production = 0; production < size; production++) {
      if (productionCounts[heads[production]] == 1 && !open[production] && isAlias(production)) {
        needed++;
      }
    }
    return needed <= heads.length;
  }

  Cfg toCfg() {
    Cfg.Builder grammar = empty.withoutProductions();
    for (int rule = start + 1; rule < symbolCount; rule++) {
      grammar.nonterminal("", Origin.NONE);
    }
    for (int production = 0; production < size; production++) {
      Ints body = Ints.of(Arrays.copyOf(bodies[production], lengths[production]));
      grammar.add(heads[production], body, Origin.NONE);
    }
    return grammar.build(start);
  }

  /** Only another rule can take the place of the start rule. */
  private boolean isAlias(int production) {
    return heads[production] == start
        ? lengths[production] == 1 && bodies[production][0] > start
        : lengths[production] <= 1;
  }

  private int price(int symbol) {
    return symbol < start && useCounts[symbol] == 0 ? 0 : 1;
  }
}
