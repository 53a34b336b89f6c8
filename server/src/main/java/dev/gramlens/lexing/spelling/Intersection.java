package dev.gramlens.lexing.spelling;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Acceptor;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * The sentences of a grammar that a finite automaton accepts, as a grammar (Bar-Hillel, Perles and
 * Shamir, "On formal properties of simple phrase structure grammars").
 *
 * <p>A nonterminal of the result is a nonterminal of the grammar between two states. Only those
 * that some sentence uses are made: a first pass finds, like an Earley parser whose positions are
 * states, where each nonterminal can lead from where it is needed, and a second pass follows that
 * back from the accepting states. The automaton is deterministic, so trees correspond one to one.
 */
public final class Intersection {
  /** A nonterminal that is needed in a state. */
  private record Call(int symbol, int from) {}

  /** The first {@code dot} symbols of a production lead from one state to another. */
  private record Item(int production, int dot, int from, int to) {}

  /** A nonterminal that leads from one state to another. */
  private record Stretch(int symbol, int from, int to) {}

  private final Cfg cfg;
  private final Budget budget;
  private final List<IntIntHashMap> moves = new ArrayList<>();
  private final Map<Call, Set<Integer>> ends = new HashMap<>();
  private final Map<Call, List<Item>> waiting = new HashMap<>();

  /** For each item, the states in which the symbol before its dot can begin. */
  private final Map<Item, IntArrayList> splits = new HashMap<>();

  private final Deque<Item> unexplored = new ArrayDeque<>();
  private final Cfg.Builder result;
  private final Map<Record, Integer> nonterminals = new HashMap<>();
  private final Deque<Runnable> undefined = new ArrayDeque<>();

  private Intersection(Cfg cfg, Acceptor acceptor, Budget budget) {
    this.cfg = cfg;
    this.budget = budget;
    result = new Cfg.Builder(cfg.terminalNames());
    for (Acceptor.State state : acceptor.states()) {
      IntIntHashMap targets = new IntIntHashMap();
      state.moves().forEach(move -> targets.put(move.terminal(), move.target()));
      moves.add(targets);
    }
  }

  public static Cfg of(Cfg cfg, Acceptor acceptor, Budget budget) {
    Intersection intersection = new Intersection(cfg, acceptor, budget);
    Set<Integer> ends = intersection.call(new Call(cfg.start(), 0));
    intersection.explore();
    return intersection.build(
        ends.stream().filter(end -> acceptor.states().get(end).accepts()).toList());
  }

  private Set<Integer> call(Call call) {
    if (!ends.containsKey(call)) {
      ends.put(call, new LinkedHashSet<>());
      for (Production production : cfg.productionsOf(call.symbol())) {
        reach(new Item(production.id(), 0, call.from(), call.from()), call.from());
      }
    }
    return requireNonNull(ends.get(call));
  }

  private void explore() {
    while (!unexplored.isEmpty()) {
      Item item = unexplored.remove();
      Production production = cfg.productions().get(item.production());
      if (item.dot() == production.size()) {
        Call finished = new Call(production.head(), item.from());
        if (call(finished).add(item.to())) {
          waiting.getOrDefault(finished, List.of()).forEach(caller -> advance(caller, item.to()));
        }
      } else if (!cfg.isTerminal(production.symbol(item.dot()))) {
        Call needed = new Call(production.symbol(item.dot()), item.to());
        waiting.computeIfAbsent(needed, key -> new ArrayList<>()).add(item);
        call(needed).forEach(end -> advance(item, end));
      } else if (moves.get(item.to()).containsKey(production.symbol(item.dot()))) {
        advance(item, moves.get(item.to()).get(production.symbol(item.dot())));
      }
    }
  }

  private void advance(Item item, int to) {
    reach(new Item(item.production(), item.dot() + 1, item.from(), to), item.to());
  }

  private void reach(Item item, int split) {
    budget.spend(4);
    IntArrayList known = splits.computeIfAbsent(item, key -> new IntArrayList(1));
    if (known.isEmpty()) {
      unexplored.add(item);
    }
    known.add(split);
  }

  private Cfg build(List<Integer> acceptingEnds) {
    int start = result.nonterminal(cfg.name(cfg.start()), Origin.NONE);
    for (int end : acceptingEnds) {
      result.add(start, Ints.of(symbol(new Stretch(cfg.start(), 0, end))), Origin.NONE);
    }
    while (!undefined.isEmpty()) {
      undefined.remove().run();
    }
    return result.build(start);
  }

  private int symbol(Stretch stretch) {
    if (cfg.isTerminal(stretch.symbol())) {
      return stretch.symbol();
    }
    return nonterminal(
        stretch,
        stretch.symbol(),
        cfg.origin(stretch.symbol()),
        head -> {
          for (Production production : cfg.productionsOf(stretch.symbol())) {
            define(
                head,
                new Item(production.id(), production.size(), stretch.from(), stretch.to()),
                production.origin());
          }
        });
  }

  private int nonterminal(Record key, int namesake, Origin origin, IntConsumer definition) {
    return nonterminals.computeIfAbsent(
        key,
        unused -> {
          int head = result.nonterminal(cfg.name(namesake), origin);
          undefined.add(() -> definition.accept(head));
          return head;
        });
  }

  /** Adds a production for each way in which the item ends. */
  private void define(int head, Item item, Origin origin) {
    if (splits.containsKey(item)) {
      for (int split : splitsOf(item)) {
        result.add(head, body(item, split), origin);
      }
    }
  }

  /** The symbols of an item. A beginning that can be split in several ways becomes a helper. */
  private Ints body(Item whole, int lastSplit) {
    Production production = cfg.productions().get(whole.production());
    IntArrayDeque body = new IntArrayDeque();
    Item item = whole;
    for (int split = lastSplit; item.dot() > 0; split = splitsOf(item)[0]) {
      budget.spend(4);
      body.addFirst(symbol(new Stretch(production.symbol(item.dot() - 1), split, item.to())));
      Item beginning = new Item(item.production(), item.dot() - 1, item.from(), split);
      if (splitsOf(beginning).length > 1) {
        body.addFirst(
            nonterminal(
                beginning,
                production.head(),
                Origin.NONE,
                head -> define(head, beginning, Origin.NONE)));
        break;
      }
      item = beginning;
    }
    return Ints.of(body.toArray());
  }

  private int[] splitsOf(Item item) {
    return requireNonNull(splits.get(item)).toArray();
  }
}
