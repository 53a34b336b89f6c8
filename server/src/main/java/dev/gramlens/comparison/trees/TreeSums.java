package dev.gramlens.comparison.trees;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.comparison.fingerprint.Modular;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.BinaryForm;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.parsing.Mark;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The fingerprints of a {@link CanonicalTrees} grammar, for a row of positions that can grow.
 *
 * <p>Each word adds the product of the weights of its tokens, by position, times the hash of its
 * outline: the word without its dropped tokens, and with only the marks of the others. The weights
 * tell the input and which tokens are dropped; the outline then tells the tree. A bracket takes up
 * no position, so its side of a dropped token does not show.
 *
 * <p>The hash is the polynomial one. It is kept as the matrix {@code [[power, hash], [0, 1]]}, so
 * that concatenation is a product and sums can be taken span by span, as in the CYK algorithm.
 */
final class TreeSums {
  // The entries of a symbol's matrix, in a span's array.
  private static final int POWER = 0;
  private static final int HASH = 1;
  private static final int WEIGHT = 2;
  private static final int ENTRIES = 3;
  private static final int OPERATIONS_PER_STEP = 8;

  /** The matrices of all symbols on a span, and the symbols that have one and begin a pair. */
  private static final class Span {
    final long[] sums;
    final int[] active;

    Span(long[] sums, int[] active) {
      this.sums = sums;
      this.active = active;
    }
  }

  private final Cfg cfg;
  private final TreeLetters letters;
  private final Modular field;
  private final long base;

  /** By left symbol, the head and the right symbol of each pair, alternating. */
  private final int[][] pairs;

  /**
   * The matrices of what reads no token. An unambiguous grammar has at most one such word for a
   * symbol.
   */
  private final long[] empty;

  /** Each place at which a symbol can read all that its head does, inner symbols first. */
  private final List<Cfg.Use> units = new ArrayList<>();

  /** The span {@code [from, to)} is at {@code byEnd.get(to - 1)[from]}. */
  private final List<Span[]> byEnd = new ArrayList<>();

  TreeSums(Cfg canonical, TreeLetters letters, Modular field, long base, Budget budget) {
    cfg = BinaryForm.split(canonical);
    this.letters = letters;
    this.field = field;
    this.base = base;
    pairs = new int[cfg.symbolCount()][];
    Arrays.setAll(pairs, this::pairsBeginningWith);
    empty = new long[ENTRIES * cfg.symbolCount()];
    findEmpty(budget);
    findUnits();
  }

  int length() {
    return byEnd.size();
  }

  int symbolCount() {
    return cfg.symbolCount();
  }

  /** The two sums over all inputs that fill the row. Only the second sees an empty outline. */
  List<Long> fingerprint() {
    long[] sums = byEnd.isEmpty() ? empty : byEnd.get(length() - 1)[0].sums;
    return List.of(sums[ENTRIES * cfg.start() + HASH], sums[ENTRIES * cfg.start() + WEIGHT]);
  }

  void truncate(int length) {
    byEnd.subList(length, length()).clear();
  }

  /**
   * Adds a position, with a weight for each token letter. If the budget runs out, the table is as
   * it was.
   */
  void append(long[] weights, Budget budget) {
    int last = length();
    Span[] spans = new Span[last + 1];
    spans[last] = close(tokens(weights), budget);
    for (int from = last - 1; from >= 0; from--) {
      long[] sums = new long[empty.length];
      for (int middle = from + 1; middle <= last; middle++) {
        addPairs(sums, byEnd.get(middle - 1)[from], spans[middle].sums, budget);
      }
      spans[from] = close(sums, budget);
    }
    byEnd.add(spans);
  }

  private long[] tokens(long[] weights) {
    long[] sums = new long[empty.length];
    for (int token = 0; letters.isToken(token); token++) {
      Mark mark = letters.mark(token);
      // A root weighs as much as a plain token: it is the outline that tells them apart.
      long weight =
          weights[mark == Mark.ROOT ? letters.token(letters.input(token), Mark.KEEP) : token];
      if (mark == Mark.DROP) {
        set(sums, token, field.one(), 0, weight);
      } else {
        set(sums, token, base, mark == Mark.ROOT ? 2 : 1, weight);
      }
    }
    return sums;
  }

  private void addPairs(long[] sums, Span left, long[] right, Budget budget) {
    int operations = 0;
    for (int symbol : left.active) {
      int[] row = pairs[symbol];
      for (int at = 0; at < row.length; at += 2) {
        addProduct(sums, row[at], left.sums, symbol, right, row[at + 1]);
      }
      operations += row.length;
    }
    budget.spend(1 + operations / OPERATIONS_PER_STEP);
  }

  private Span close(long[] sums, Budget budget) {
    budget.spend(1 + (sums.length + 2L * units.size()) / OPERATIONS_PER_STEP);
    for (Cfg.Use unit : units) {
      Production production = unit.production();
      if (!has(sums, production.symbol(unit.index()))) {
        continue;
      }
      if (production.size() == 1) {
        addProduct(sums, production.head(), sums, production.symbol(0), empty, Terminal.END);
      } else {
        addProduct(
            sums,
            production.head(),
            unit.index() == 0 ? sums : empty,
            production.symbol(0),
            unit.index() == 0 ? empty : sums,
            production.symbol(1));
      }
    }
    IntArrayList active = new IntArrayList();
    for (int symbol = 0; symbol < pairs.length; symbol++) {
      if (has(sums, symbol) && pairs[symbol].length > 0) {
        active.add(symbol);
      }
    }
    return new Span(sums, active.toArray());
  }

  private void findEmpty(Budget budget) {
    // No word has the end of input in it, so it can stand for the empty word.
    set(empty, Terminal.END, field.one(), 0, field.one());
    for (int letter = letters.open(); letter < cfg.terminalCount(); letter++) {
      set(empty, letter, base, letter, field.one());
    }
    Deque<Production> todo = new ArrayDeque<>(cfg.productions());
    while (!todo.isEmpty()) {
      budget.poll();
      Production production = todo.remove();
      Ints body = production.body().append(Terminal.END).append(Terminal.END);
      if (!has(empty, production.head()) && has(empty, body.get(0)) && has(empty, body.get(1))) {
        addProduct(empty, production.head(), empty, body.get(0), empty, body.get(1));
        cfg.usesOf(production.head()).forEach(use -> todo.add(use.production()));
      }
    }
  }

  private void findUnits() {
    Digraph graph = new Digraph(cfg.symbolCount());
    cfg.nonterminals()
        .forEach(
            head ->
                unitsOf(head)
                    .forEach(unit -> graph.add(head, unit.production().symbol(unit.index()))));
    graph.components().stream()
        .flatMapToInt(Arrays::stream)
        .forEach(head -> units.addAll(unitsOf(head)));
  }

  private List<Cfg.Use> unitsOf(int head) {
    List<Cfg.Use> found = new ArrayList<>();
    for (Production production : cfg.productionsOf(head)) {
      for (int index = 0; index < production.size(); index++) {
        if (production.size() == 1 || has(empty, production.symbol(1 - index))) {
          found.add(new Cfg.Use(production, index));
        }
      }
    }
    return found;
  }

  private int[] pairsBeginningWith(int symbol) {
    IntArrayList row = new IntArrayList();
    for (Cfg.Use use : cfg.usesOf(symbol)) {
      if (use.index() == 0 && use.production().size() == 2) {
        row.add(use.production().head(), use.production().symbol(1));
      }
    }
    return row.toArray();
  }

  private void addProduct(long[] sums, int head, long[] lefts, int left, long[] rights, int right) {
    if (!has(rights, right)) {
      return;
    }
    int to = ENTRIES * head;
    int first = ENTRIES * left;
    int second = ENTRIES * right;
    add(sums, to + POWER, lefts[first + POWER], rights[second + POWER]);
    add(sums, to + HASH, lefts[first + POWER], rights[second + HASH]);
    add(sums, to + HASH, lefts[first + HASH], rights[second + WEIGHT]);
    add(sums, to + WEIGHT, lefts[first + WEIGHT], rights[second + WEIGHT]);
  }

  private void add(long[] sums, int at, long first, long second) {
    sums[at] = field.add(sums[at], field.multiply(first, second));
  }

  private void set(long[] sums, int letter, long power, long hash, long weight) {
    add(sums, ENTRIES * letter + POWER, power, weight);
    add(sums, ENTRIES * letter + HASH, hash, weight);
    sums[ENTRIES * letter + WEIGHT] = weight;
  }

  private static boolean has(long[] sums, int symbol) {
    return sums[ENTRIES * symbol + WEIGHT] != 0;
  }
}
