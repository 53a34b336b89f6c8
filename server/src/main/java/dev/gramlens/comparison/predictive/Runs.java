package dev.gramlens.comparison.predictive;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A grammar for the derivations that respect the bans of {@link Priorities}.
 *
 * <p>Read from left to right, a derivation has one piece of state: the tokens that must not come
 * next. Choosing a production adds its bans, and reading a token that is not banned clears them.
 * Each nonterminal is split by the bans before and after it, as in the product of a grammar with a
 * finite automaton, so every derivation that respects its bans is kept exactly once.
 *
 * <p>This is the transformation T of Creus, Fernández, Godoy and Mamano ("Automatic evaluation of
 * top-down predictive parsing"). They split by the next token itself, which is cubic in the
 * alphabet. Here a ban is remembered only where its token could come next, so an LL(1) grammar is
 * not split at all. Only productive variants are built.
 */
final class Runs {
  /**
   * A use of a nonterminal.
   *
   * @param banned the tokens that must not be next when it starts
   * @param watched the tokens of which the caller needs to know whether they are banned when it
   *     ends
   */
  private record Call(int symbol, BitSet banned, BitSet watched) {}

  /**
   * The variants of a call found so far, by the bans that they leave, and the items that wait for
   * more.
   */
  private record Outcomes(Map<BitSet, Integer> variants, List<Item> waiting) {}

  /** A production that is matched as far as {@code body}, the variants of its first symbols. */
  private record Item(Call call, Production production, Ints body, BitSet banned) {
    Item after(int symbol, BitSet left) {
      return new Item(call, production, body.append(symbol), left);
    }
  }

  private static final BitSet NONE = new BitSet();

  private final Cfg source;
  private final List<BitSet> bans;
  private final BitSet[] bansAtEnd;
  private final Cfg.Builder result;
  private final Map<Call, Outcomes> calls = new HashMap<>();
  private final Deque<Item> todo = new ArrayDeque<>();
  private final List<Production> finished = new ArrayList<>();

  private Runs(Cfg source, List<BitSet> bans) {
    this.source = source;
    this.bans = bans;
    bansAtEnd = findBansAtEnd();
    result = new Cfg.Builder(source.terminalNames());
  }

  /**
   * The derivations of the start symbol. Each production has the origin and the shape of one of the
   * source, with variants in place of its nonterminals; a variant has the name and the origin of
   * its nonterminal.
   */
  static Cfg of(Cfg source, List<BitSet> bans, Budget budget) {
    return new Runs(source, bans).build(budget);
  }

  private Cfg build(Budget budget) {
    BitSet end = new BitSet();
    end.set(Terminal.END);
    Outcomes whole = outcomes(call(source.start(), NONE, end));
    while (!todo.isEmpty()) {
      Item item = todo.remove();
      budget.spend(10L + item.production().size());
      advance(item);
    }
    int start = whole.variants().computeIfAbsent(NONE, left -> variantOf(source.start()));
    finished.sort(Comparator.comparingInt(Production::id));
    finished.forEach(
        production -> result.add(production.head(), production.body(), production.origin()));
    return result.build(start).trimmed();
  }

  private void advance(Item item) {
    int index = item.body().size();
    if (index == item.production().size()) {
      finish(item);
      return;
    }
    int symbol = item.production().symbol(index);
    if (!source.isTerminal(symbol)) {
      Outcomes outcomes = outcomes(call(symbol, item.banned(), watchedAfter(item, index)));
      outcomes.waiting().add(item);
      outcomes.variants().forEach((left, variant) -> todo.add(item.after(variant, left)));
    } else if (!item.banned().get(symbol)) {
      todo.add(item.after(symbol, NONE));
    }
  }

  private void finish(Item item) {
    Outcomes outcomes = outcomes(item.call());
    BitSet left = intersection(item.banned(), item.call().watched());
    Integer variant = outcomes.variants().get(left);
    if (variant == null) {
      variant = variantOf(item.call().symbol());
      outcomes.variants().put(left, variant);
      for (Item waiting : outcomes.waiting()) {
        todo.add(waiting.after(variant, left));
      }
    }
    finished.add(
        new Production(item.production().id(), variant, item.body(), item.production().origin()));
  }

  private BitSet watchedAfter(Item item, int index) {
    Ints rest = item.production().body().from(index + 1);
    BitSet next = source.firstFollow().first(rest);
    return source.shortest().length(rest) == 0 ? union(next, item.call().watched()) : next;
  }

  /** Forgets the tokens that cannot matter, so that as many uses as possible are one call. */
  private Call call(int symbol, BitSet banned, BitSet next) {
    BitSet passing = source.isNullable(symbol) ? intersection(banned, next) : NONE;
    return new Call(
        symbol,
        union(intersection(banned, source.firstFollow().first(symbol)), passing),
        union(intersection(next, bansAtEnd[symbol]), passing));
  }

  private Outcomes outcomes(Call call) {
    return calls.computeIfAbsent(
        call,
        key -> {
          for (Production production : source.productionsOf(call.symbol())) {
            todo.add(
                new Item(
                    call, production, Ints.EMPTY, union(call.banned(), bans.get(production.id()))));
          }
          return new Outcomes(new LinkedHashMap<>(), new ArrayList<>());
        });
  }

  private int variantOf(int symbol) {
    return result.nonterminal(source.name(symbol), source.origin(symbol));
  }

  /** For each symbol, the tokens that it may ban after the last token that it reads. */
  private BitSet[] findBansAtEnd() {
    BitSet[] found = new BitSet[source.symbolCount()];
    Arrays.setAll(found, symbol -> new BitSet());
    Digraph endsWith = new Digraph(source.symbolCount());
    for (Production production : source.productions()) {
      boolean restIsNullable = true;
      for (int index = production.size() - 1; index >= 0 && restIsNullable; index--) {
        endsWith.add(production.head(), production.symbol(index));
        restIsNullable = source.isNullable(production.symbol(index));
      }
      if (restIsNullable) {
        found[production.head()].or(bans.get(production.id()));
      }
    }
    endsWith.gather(found);
    return found;
  }

  private static BitSet union(BitSet left, BitSet right) {
    BitSet union = (BitSet) left.clone();
    union.or(right);
    return union;
  }

  private static BitSet intersection(BitSet left, BitSet right) {
    BitSet intersection = (BitSet) left.clone();
    intersection.and(right);
    return intersection;
  }
}
