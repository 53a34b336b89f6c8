package dev.gramlens.sentences;

import com.carrotsearch.hppc.LongObjectHashMap;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.BinaryForm;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * The words of a grammar's start symbol, each once however ambiguous it is: shorter ones first, and
 * within a length in the order of the terminals' numbers.
 *
 * <p>It walks the tree of prefixes depth first. For each position it keeps the goals "this symbol
 * matches from here to there", as in Earley's parser but with the end fixed in advance. A goal is
 * set only if its symbol has a word of that length, so each prefix leads to a word. Memory depends
 * on the length, and not on the number of words listed.
 */
public final class ShortestFirst implements WordSource {
  private static final int NOTHING = -1;

  /** When a goal is met, {@code rest} has to match up to the end of {@code parent}. */
  private record Sequel(int rest, Goal parent) {}

  private static final class Goal {
    final int symbol;
    final int end;
    final List<Sequel> sequels = new ArrayList<>(1);
    long lastMet;

    Goal(int symbol, int end) {
      this.symbol = symbol;
      this.end = end;
    }
  }

  /** The goals that start at one position. */
  private final class Column {
    final int position;
    final LongObjectHashMap<Goal> known = new LongObjectHashMap<>();
    final Deque<Goal> todo = new ArrayDeque<>();
    final PriorityQueue<Goal> untriedTerminals =
        new PriorityQueue<>(Comparator.comparingInt(goal -> goal.symbol));

    Column(int position) {
      this.position = position;
    }

    Goal goal(int symbol, int end) {
      long key = (long) end * cfg.symbolCount() + symbol;
      Goal goal = known.get(key);
      if (goal == null) {
        goal = new Goal(symbol, end);
        known.put(key, goal);
        (cfg.isTerminal(symbol) ? untriedTerminals : todo).add(goal);
      }
      return goal;
    }
  }

  private final TreeCounts counts;
  private final Cfg cfg;
  private final int maxLength;
  private final Deque<Column> columns = new ArrayDeque<>();
  private boolean emptyWordIsNext;
  private int nextLength;
  private int[] word = new int[0];
  private long scans;

  /** Lists the words from {@code minLength} to {@code maxLength} tokens. */
  public ShortestFirst(Cfg grammar, int minLength, int maxLength) {
    counts = new TreeCounts(BinaryForm.withoutCycles(grammar));
    cfg = counts.cfg();
    this.maxLength = maxLength;
    emptyWordIsNext = minLength == 0 && grammar.isNullable(grammar.start());
    nextLength = Math.max(1, minLength);
  }

  @Override
  public Optional<Ints> next(Budget budget) {
    if (emptyWordIsNext) {
      emptyWordIsNext = false;
      return Optional.of(Ints.EMPTY);
    }
    while (!columns.isEmpty() || startNextLength(budget)) {
      budget.poll();
      Column column = columns.element();
      Goal terminal = column.untriedTerminals.poll();
      if (terminal == null) {
        columns.pop();
        continue;
      }
      word[column.position] = terminal.symbol;
      if (terminal.end == word.length) {
        return Optional.of(Ints.of(word.clone()));
      }
      columns.push(predict(scan(terminal, budget), budget));
    }
    return Optional.empty();
  }

  private boolean startNextLength(Budget budget) {
    while (nextLength <= maxLength && !counts.endsBy(nextLength - 1, budget)) {
      int length = nextLength++;
      if (counts.total(length, budget).orElseThrow().signum() > 0) {
        word = new int[length];
        Column first = new Column(0);
        first.goal(cfg.start(), length);
        columns.push(predict(first, budget));
        return true;
      }
    }
    return false;
  }

  /** Meets a terminal's goal and all that end with it, and sets the goals that follow them. */
  private Column scan(Goal terminal, Budget budget) {
    Column next = new Column(terminal.end);
    scans++;
    Deque<Goal> met = new ArrayDeque<>(List.of(terminal));
    while (!met.isEmpty()) {
      for (Sequel sequel : met.remove().sequels) {
        budget.poll();
        Goal parent = sequel.parent();
        if (sequel.rest() != NOTHING) {
          next.goal(sequel.rest(), parent.end).sequels.add(new Sequel(NOTHING, parent));
        } else if (parent.lastMet != scans) {
          parent.lastMet = scans;
          met.add(parent);
        }
      }
    }
    return next;
  }

  private Column predict(Column column, Budget budget) {
    while (!column.todo.isEmpty()) {
      Goal goal = column.todo.remove();
      int length = goal.end - column.position;
      for (Production production : cfg.productionsOf(goal.symbol)) {
        budget.spend(length);
        int first = production.symbol(0);
        if (production.size() == 2) {
          Sequel sequel = new Sequel(production.symbol(1), goal);
          counts.forEachSplit(
              production,
              length,
              split -> column.goal(first, column.position + split).sequels.add(sequel));
        } else if (counts.hasTree(first, length)) {
          column.goal(first, goal.end).sequels.add(new Sequel(NOTHING, goal));
        }
      }
    }
    return column;
  }
}
