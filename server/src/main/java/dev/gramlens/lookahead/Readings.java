package dev.gramlens.lookahead;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongHashSet;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * What the symbols of a grammar make of one short word: which derive exactly it, and which symbols
 * can come right after it. This stands in for the sets FIRST_k and FOLLOW_k, which are never built:
 * a word is looked at only when a search asks for it.
 *
 * <p>As in the CYK parser, the answers for a word follow from those for its parts, so recursion is
 * no deeper than the word is long. The sets hold nonterminals too, and are shared: do not change
 * them.
 */
final class Readings {
  private final WordTable words;
  private final Cfg cfg;
  private final Ints word;
  private final Readings[] prefixes;
  private final Readings[] suffixes;
  private final BitSet deriving = new BitSet();

  /** The places in bodies up to which a production derives the word. */
  private final List<Cfg.Use> waiting = new ArrayList<>();

  private final IntObjectHashMap<BitSet> next = new IntObjectHashMap<>();
  private final IntObjectHashMap<BitSet> following = new IntObjectHashMap<>();

  Readings(WordTable words, Ints word, Budget budget) {
    this.words = words;
    this.word = word;
    cfg = words.cfg();
    prefixes = new Readings[size() + 1];
    suffixes = new Readings[size() + 1];
    for (int cut = 0; cut <= size(); cut++) {
      prefixes[cut] = cut == size() ? this : words.of(word.slice(0, cut), budget);
      suffixes[cut] = cut == 0 ? this : words.of(word.from(cut), budget);
    }
    if (word.isEmpty()) {
      cfg.nonterminals().filter(cfg::isNullable).forEach(deriving::set);
    } else {
      recognize(budget);
    }
  }

  Ints word() {
    return word;
  }

  int size() {
    return word.size();
  }

  Readings upTo(int position) {
    return prefixes[position];
  }

  Readings from(int position) {
    return suffixes[position];
  }

  boolean isDerivedBy(int symbol) {
    return deriving.get(symbol);
  }

  /** Where the symbol can end if it starts at one of some positions in the word. Each is a bit. */
  int ends(int starts, int symbol) {
    int ends = 0;
    for (int start = 0; start <= size(); start++) {
      for (int end = start; has(starts, start) && end <= size(); end++) {
        if (from(start).upTo(end - start).isDerivedBy(symbol)) {
          ends |= 1 << end;
        }
      }
    }
    return ends;
  }

  static boolean has(int positions, int position) {
    return (positions >> position & 1) != 0;
  }

  /** Each Y such that the symbol derives a form that starts with the word and then Y. */
  BitSet nextWithin(int symbol, Budget budget) {
    BitSet found = next.get(symbol);
    if (found == null) {
      found = word.isEmpty() ? words.leftCorners(symbol, budget) : findNext(symbol, budget);
      next.put(symbol, found);
    }
    return found;
  }

  /** Each Y such that, somewhere, the word and then Y can follow the nonterminal. */
  BitSet nextAfter(int nonterminal, Budget budget) {
    BitSet found = following.get(nonterminal);
    if (found == null) {
      found = findFollowing(nonterminal, budget);
      following.put(nonterminal, found);
    }
    return found;
  }

  /** A new set of what can come after the word where the production is chosen, in any context. */
  BitSet nextOnChoosing(Production production, Budget budget) {
    BitSet found = new BitSet();
    addFollowing(production.head(), read(production, 0, found, budget), found, budget);
    return found;
  }

  private void recognize(Budget budget) {
    Deque<Cfg.Use> matched = new ArrayDeque<>();
    if (size() == 1) {
      derive(word.get(0), matched);
    }
    for (int cut = 1; cut < size(); cut++) {
      budget.spend(upTo(cut).waiting.size() / 4);
      for (Cfg.Use place : upTo(cut).waiting) {
        if (from(cut).isDerivedBy(place.production().symbol(place.index()))) {
          matched.add(place);
        }
      }
    }
    LongHashSet seen = new LongHashSet();
    while (!matched.isEmpty()) {
      budget.poll();
      Cfg.Use place = matched.remove();
      Production production = place.production();
      int index = place.index() + 1;
      if (index == production.size()) {
        derive(production.head(), matched);
      } else if (seen.add((long) production.id() << 32 | index)) {
        Cfg.Use after = new Cfg.Use(production, index);
        waiting.add(after);
        if (cfg.isNullable(production.symbol(index))) {
          matched.add(after);
        }
      }
    }
  }

  private void derive(int symbol, Deque<Cfg.Use> matched) {
    if (!deriving.get(symbol)) {
      deriving.set(symbol);
      matched.addAll(words.leadingUses(symbol));
    }
  }

  /** Y's lowest production that starts at the word's start is a left corner of the symbol. */
  private BitSet findNext(int symbol, Budget budget) {
    BitSet found = new BitSet(0);
    if (!cfg.firstFollow().first(symbol).get(word.get(0)) || cfg.isTerminal(symbol)) {
      return found;
    }
    BitSet corners = from(size()).nextWithin(symbol, budget);
    for (int cut = 1; cut <= size(); cut++) {
      budget.spend(upTo(cut).waiting.size() / 8);
      for (Cfg.Use place : upTo(cut).waiting) {
        if (corners.get(place.production().head())) {
          add(
              from(cut).nextWithin(place.production().symbol(place.index()), budget),
              found,
              budget);
        }
      }
    }
    return found;
  }

  private BitSet findFollowing(int nonterminal, Budget budget) {
    BitSet found = new BitSet(0);
    IntHashSet seen = IntHashSet.from(nonterminal);
    IntArrayList todo = IntArrayList.from(nonterminal);
    while (!todo.isEmpty()) {
      int ended = todo.removeLast();
      if (word.isEmpty() && cfg.entries().contains(ended)) {
        found.set(Terminal.END);
      }
      for (Cfg.Use use : cfg.usesOf(ended)) {
        budget.poll();
        int head = use.production().head();
        int ends = read(use.production(), use.index() + 1, found, budget);
        if (has(ends, 0) && seen.add(head)) {
          todo.add(head);
        }
        addFollowing(head, ends & ~1, found, budget);
      }
    }
    return found;
  }

  /**
   * Reads the word with the rest of a body. Collects what is next within it, and gives its ends.
   */
  private int read(Production production, int from, BitSet found, Budget budget) {
    int positions = 1;
    for (int index = from; index < production.size() && positions != 0; index++) {
      for (int start = 0; start <= size(); start++) {
        if (has(positions, start)) {
          add(from(start).nextWithin(production.symbol(index), budget), found, budget);
        }
      }
      positions = ends(positions, production.symbol(index));
    }
    return positions;
  }

  private void addFollowing(int head, int ends, BitSet found, Budget budget) {
    for (int end = 0; end <= size(); end++) {
      if (has(ends, end)) {
        add(from(end).nextAfter(head, budget), found, budget);
      }
    }
  }

  private static void add(BitSet more, BitSet found, Budget budget) {
    budget.spend(1 + more.length() / 4096);
    found.or(more);
  }
}
