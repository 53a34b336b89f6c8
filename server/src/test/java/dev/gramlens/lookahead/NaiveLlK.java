package dev.gramlens.lookahead;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The definition of LL(k), with whole sets of words: FIRST_k, and the local FOLLOW_k set of each
 * left context.
 */
final class NaiveLlK {
  private final Cfg cfg;
  private final int k;
  private final Map<Integer, Set<Ints>> first = new HashMap<>();
  private final Map<Integer, Set<Set<Ints>>> contexts = new HashMap<>();

  NaiveLlK(Cfg cfg, int k) {
    this.cfg = cfg;
    this.k = k;
    IntStream.range(0, cfg.terminalCount()).forEach(token -> first(token).add(Ints.of(token)));
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Production production : cfg.productions()) {
        changed |= first(production.head()).addAll(first(production.body(), Set.of(Ints.EMPTY)));
      }
    }
    visit(cfg.start(), Set.of(Ints.of(Terminal.END)));
  }

  Set<Ints> first(int symbol) {
    return first.computeIfAbsent(symbol, key -> new HashSet<>());
  }

  private Set<Ints> first(Ints form, Set<Ints> after) {
    Set<Ints> words = after;
    for (int index = form.size() - 1; index >= 0; index--) {
      Set<Ints> longer = new HashSet<>();
      for (Ints start : first(form.get(index))) {
        words.stream()
            .map(start::concat)
            .forEach(word -> longer.add(word.slice(0, Math.min(k, word.size()))));
      }
      words = longer;
    }
    return words;
  }

  Set<Ints> follow(int symbol) {
    return contexts(symbol).stream().flatMap(Set::stream).collect(Collectors.toSet());
  }

  /** The lookaheads that predict two productions in one context. */
  Set<Ints> shared(int symbol) {
    return contexts(symbol).stream()
        .flatMap(context -> shared(symbol, context).stream())
        .collect(Collectors.toSet());
  }

  Set<Ints> shared(int symbol, Set<Ints> context) {
    Set<Ints> seen = new HashSet<>();
    return cfg.productionsOf(symbol).stream()
        .flatMap(production -> first(production.body(), context).stream())
        .filter(word -> !seen.add(word))
        .collect(Collectors.toSet());
  }

  private Set<Set<Ints>> contexts(int symbol) {
    return contexts.computeIfAbsent(symbol, key -> new HashSet<>());
  }

  private void visit(int symbol, Set<Ints> context) {
    if (contexts(symbol).add(context)) {
      for (Production production : cfg.productionsOf(symbol)) {
        for (int index = 0;
            index < production.size() && !first(production.body(), context).isEmpty();
            index++) {
          visit(production.symbol(index), first(production.body().from(index + 1), context));
        }
      }
    }
  }
}
