package dev.gramlens.grammar;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Removes EOF from a grammar. A parser can match EOF any number of times, but nothing else after
 * it, so the sentences are the words {@code w} for which some {@code w EOF*} is derived.
 *
 * <p>This is the product with the two-state automaton for {@code tokens* EOF*}. It keeps one
 * derivation for each valid derivation, and each production keeps its origin.
 */
public final class EndOfInput {
  /** Where a phrase lies in relation to the first EOF. */
  private enum Stretch {
    BEFORE,
    ACROSS,
    AFTER
  }

  private record Variant(int symbol, Stretch stretch) {}

  private final Cfg source;
  private final BitSet leadsToEnd;
  private final Cfg.Builder result;
  private final Map<Variant, Integer> variants = new HashMap<>();
  private final Deque<Variant> todo = new ArrayDeque<>();

  private EndOfInput(Cfg source) {
    this.source = source;
    leadsToEnd = symbolsLeadingToEnd(source);
    result = new Cfg.Builder(source.terminalNames());
  }

  /** The symbols that can derive a form with EOF in it, EOF itself included. */
  public static BitSet symbolsLeadingToEnd(Cfg cfg) {
    Digraph usedBy = new Digraph(cfg.symbolCount());
    for (Production production : cfg.productions()) {
      for (int symbol : production.body().array()) {
        usedBy.add(symbol, production.head());
      }
    }
    return usedBy.reachableFrom(Terminal.END);
  }

  /** A grammar for the sentences of each entry, in the same order. It may have useless parts. */
  public static Cfg remove(Cfg cfg) {
    return cfg.usesOf(Terminal.END).isEmpty() ? cfg : new EndOfInput(cfg).build();
  }

  private Cfg build() {
    int[] entries = source.entries().stream().map(this::entry).toArray();
    while (!todo.isEmpty()) {
      Variant variant = todo.remove();
      for (Production production : source.productionsOf(variant.symbol())) {
        addVariants(symbolOf(variant), production, variant.stretch());
      }
    }
    return result.build(entries);
  }

  private int entry(int symbol) {
    if (!leadsToEnd.get(symbol)) {
      return symbolOf(new Variant(symbol, Stretch.BEFORE));
    }
    int entry = result.nonterminal(source.name(symbol), source.origin(symbol));
    for (Production production : source.productionsOf(symbol)) {
      addVariants(entry, production, Stretch.BEFORE);
      addVariants(entry, production, Stretch.ACROSS);
    }
    return entry;
  }

  private void addVariants(int head, Production production, Stretch stretch) {
    if (stretch != Stretch.ACROSS) {
      addVariant(head, production, stretch == Stretch.BEFORE ? production.size() : -1);
      return;
    }
    for (int index = 0; index < production.size(); index++) {
      if (leadsToEnd.get(production.symbol(index))) {
        addVariant(head, production, index);
      }
    }
  }

  /** Adds the variant whose first EOF is within the symbol at {@code crossing}, if it can exist. */
  private void addVariant(int head, Production production, int crossing) {
    IntArrayList body = new IntArrayList();
    for (int index = 0; index < production.size(); index++) {
      int symbol = production.symbol(index);
      Stretch stretch =
          index < crossing ? Stretch.BEFORE : index == crossing ? Stretch.ACROSS : Stretch.AFTER;
      if (!source.isTerminal(symbol)) {
        body.add(symbolOf(new Variant(symbol, stretch)));
      } else if ((symbol == Terminal.END) == (stretch == Stretch.BEFORE)) {
        return;
      } else if (symbol != Terminal.END) {
        body.add(symbol);
      }
    }
    result.add(head, Ints.of(body), production.origin());
  }

  private int symbolOf(Variant variant) {
    return variants.computeIfAbsent(
        variant,
        key -> {
          todo.add(key);
          return result.nonterminal(source.name(key.symbol()), source.origin(key.symbol()));
        });
  }
}
