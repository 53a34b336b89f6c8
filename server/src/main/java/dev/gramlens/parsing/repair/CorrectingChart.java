package dev.gramlens.parsing.repair;

import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongLongHashMap;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Earley's parser with edits, after Aho and Peterson, "A Minimum Distance Error-Correcting Parser
 * for Context-Free Languages": the lightest repair among those with at most a given number of
 * edits.
 *
 * <p>An item may pass a terminal by inserting it or by replacing the next token, and after a
 * terminal it may delete tokens. Its forward weight is that of the lightest way from the start of
 * the word to it. No step lowers that, so a column settles its items in this order, as in
 * Dijkstra's algorithm, and the first copy of an item is the best. An item is dropped if its edits
 * and the {@link LowerBounds} of the rest exceed the limit, which loses no repair within the limit.
 *
 * <p>Only two columns are kept. Earlier items live as long as a live item can return to them.
 */
final class CorrectingChart {
  /** A nonterminal predicted in a column, with the items that wait for it there. */
  private static final class Call {
    final int id;
    final long forward;
    final List<Item> callers = new ArrayList<>(2);
    int returnedAt = -1;

    /** The lightest completion within the call's own column, for callers that come later. */
    @Nullable Item withoutInput;

    Call(int id, long forward) {
      this.id = id;
      this.forward = forward;
    }
  }

  /** A place in a production, with the edits since the production began. */
  private record Item(int dot, Call call, long forward, Script script) {}

  /** The items at one place of the word. */
  private static final class Column {
    final Queue<Item> agenda =
        new PriorityQueue<>((one, other) -> Long.compare(one.forward(), other.forward()));
    final LongLongHashMap lightest = new LongLongHashMap();
    final IntObjectHashMap<Call> calls = new IntObjectHashMap<>();
  }

  private final Dots dots;
  private final Ints word;
  private final Weights weights;
  private final int[] lowerBounds;
  private final int limit;
  private final Budget budget;
  private Column current = new Column();
  private Column next = new Column();
  private int place;
  private int callCount;

  CorrectingChart(
      Dots dots, Ints word, Weights weights, int[] lowerBounds, int limit, Budget budget) {
    this.dots = dots;
    this.word = word;
    this.weights = weights;
    this.lowerBounds = lowerBounds;
    this.limit = limit;
    this.budget = budget;
  }

  Optional<List<Edit>> search() {
    offer(place, Dots.START, new Call(callCount++, 0), 0, Script.Empty.INSTANCE);
    while (!current.agenda.isEmpty()) {
      Item item = current.agenda.remove();
      if (item.dot() == Dots.ACCEPT && place == word.size()) {
        return Optional.of(item.script().edits());
      }
      if (current.lightest.get(key(item.dot(), item.call())) == item.forward()) {
        expand(item);
      }
      if (current.agenda.isEmpty()) {
        current = next;
        next = new Column();
        place++;
      }
    }
    return Optional.empty();
  }

  private void expand(Item item) {
    int symbol = dots.symbolAfter(item.dot());
    if (symbol == Dots.NOTHING) {
      complete(item);
    } else if (dots.cfg().isTerminal(symbol)) {
      scan(item, symbol);
    } else {
      predict(item, symbol);
    }
    if (place < word.size() && dots.beginsGap(item.dot())) {
      edit(item, Edit.Kind.DELETE, Terminal.END);
    }
  }

  private void scan(Item item, int terminal) {
    if (place < word.size()) {
      if (word.get(place) == terminal) {
        offer(place + 1, item.dot() + 1, item.call(), item.forward(), item.script());
      } else {
        edit(item, Edit.Kind.REPLACE, terminal);
      }
    }
    edit(item, Edit.Kind.INSERT, terminal);
  }

  private void edit(Item item, Edit.Kind kind, int terminal) {
    int target = kind == Edit.Kind.INSERT ? place : place + 1;
    int dot = kind == Edit.Kind.DELETE ? item.dot() : item.dot() + 1;
    if (isViable(target, dot, Weights.edits(item.forward()) + 1)) {
      offer(
          target,
          dot,
          item.call(),
          item.forward() + weights.of(kind, place, terminal),
          item.script().then(new Script.Single(new Edit(kind, place, terminal))));
    }
  }

  private void predict(Item caller, int nonterminal) {
    Call call = current.calls.get(nonterminal);
    if (call == null) {
      call = new Call(callCount++, caller.forward());
      current.calls.put(nonterminal, call);
      for (Production production : dots.cfg().productionsOf(nonterminal)) {
        offer(place, dots.first(production), call, call.forward, Script.Empty.INSTANCE);
      }
    }
    call.callers.add(caller);
    if (call.withoutInput != null) {
      resume(caller, call.withoutInput);
    }
  }

  private void complete(Item item) {
    Call call = item.call();
    if (call.returnedAt == place || call.callers.isEmpty()) {
      return;
    }
    call.returnedAt = place;
    if (current.calls.get(dots.symbolAfter(call.callers.get(0).dot())) == call) {
      call.withoutInput = item;
    }
    for (Item caller : call.callers) {
      resume(caller, item);
    }
  }

  private void resume(Item caller, Item completed) {
    long forward = caller.forward() + completed.forward() - completed.call().forward;
    offer(
        place, caller.dot() + 1, caller.call(), forward, caller.script().then(completed.script()));
  }

  private void offer(int target, int dot, Call call, long forward, Script script) {
    budget.poll();
    if (!isViable(target, dot, Weights.edits(forward))) {
      return;
    }
    Column column = target == place ? current : next;
    long key = key(dot, call);
    if (forward < column.lightest.getOrDefault(key, Long.MAX_VALUE)) {
      column.lightest.put(key, forward);
      column.agenda.add(new Item(dot, call, forward, script));
    }
  }

  /** An item that cannot afford an edit at its place must fit the token there. */
  private boolean isViable(int target, int dot, int edits) {
    if (edits + lowerBounds[target] > limit) {
      return false;
    }
    if (target == word.size()) {
      return edits < limit || dots.allows(dot, Terminal.END);
    }
    return edits + lowerBounds[target + 1] < limit || dots.allows(dot, word.get(target));
  }

  private static long key(int dot, Call call) {
    return (long) call.id << 32 | dot;
  }
}
