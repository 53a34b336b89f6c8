package dev.gramlens.lexing;

import dev.gramlens.core.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves all cursors of a lexer over one character, by the rules of ANTLR's lexer simulator.
 *
 * <p>Cursors are kept in order of priority: by rule, then by the preferred branch of each fork.
 * After a character each one runs ahead, depth first, to the nodes where it must read again or its
 * rule ends. Once a rule has ended, its later cursors are dropped if they have passed a non-greedy
 * operator. That alone is what makes such an operator stop early.
 *
 * <p>Not thread-safe.
 */
final class Stepper {
  /** The class of the end of input. */
  static final int END = -1;

  private record CallKey(Network.Call site, Cursor.@Nullable Call outer) {}

  /** A cursor that is running ahead, and how many of its calls have read nothing yet. */
  private record Runner(Cursor cursor, int freshCalls) {}

  private final Network network;
  private final Alphabet alphabet;
  private final Map<CallKey, Cursor.Call> calls = new HashMap<>();
  private boolean metLeftRecursion;

  Stepper(Network network, Alphabet alphabet) {
    this.network = network;
    this.alphabet = alphabet;
  }

  /** Whether a rule has called itself before reading anything. Such a call matches nothing. */
  boolean metLeftRecursion() {
    return metLeftRecursion;
  }

  List<Cursor> start(int mode, Budget budget) {
    Step step = new Step(false, budget);
    for (int entry : network.contestants().get(mode).array()) {
      step.runAhead(new Cursor(entry, network.starts().get(entry), null, false));
    }
    return step.reached;
  }

  List<Cursor> after(List<Cursor> cursors, int characterClass, Budget budget) {
    budget.spend(cursors.size());
    Step step = new Step(characterClass == END, budget);
    for (Cursor cursor : cursors) {
      Network.Node node = network.nodes().get(cursor.node());
      if (step.drops(cursor)) {
        continue;
      }
      if (characterClass == END && node instanceof Network.AtEnd end) {
        step.runAhead(cursor.at(end.next()));
      } else if (characterClass != END
          && node instanceof Network.Read read
          && alphabet.classesOf(read.set()).get(characterClass)) {
        step.runAhead(cursor.at(read.next()));
      }
    }
    return step.reached;
  }

  private static boolean isAmong(int entry, Cursor.@Nullable Call stack, int innermost) {
    int left = innermost;
    for (Cursor.Call call = stack; call != null && left-- > 0; call = call.outer()) {
      if (call.site().entry() == entry) {
        return true;
      }
    }
    return false;
  }

  /** The cursors after one character, while they are collected. */
  private final class Step {
    private final boolean atEnd;
    private final Budget budget;
    private final List<Cursor> reached = new ArrayList<>();
    private final Set<Cursor> seen = new HashSet<>();
    private final Deque<Runner> todo = new ArrayDeque<>();
    private int endedEntry = -1;

    Step(boolean atEnd, Budget budget) {
      this.atEnd = atEnd;
      this.budget = budget;
    }

    boolean drops(Cursor cursor) {
      return cursor.lazy() && cursor.entry() == endedEntry;
    }

    void runAhead(Cursor from) {
      todo.push(new Runner(from, 0));
      while (!todo.isEmpty()) {
        budget.spend(2);
        Runner runner = todo.pop();
        if (seen.add(runner.cursor())) {
          visit(runner.cursor(), runner.freshCalls());
        }
      }
    }

    private void visit(Cursor cursor, int freshCalls) {
      Network.Node node = network.nodes().get(cursor.node());
      if (node instanceof Network.Fork fork) {
        for (int index = fork.targets().size() - 1; index >= 0; index--) {
          Cursor branch =
              new Cursor(
                  cursor.entry(),
                  fork.targets().get(index),
                  cursor.calls(),
                  cursor.lazy() || fork.lazy());
          todo.push(new Runner(branch, freshCalls));
        }
      } else if (node instanceof Network.Call site) {
        enter(cursor, site, freshCalls);
      } else if (node instanceof Network.Stop) {
        leave(cursor, freshCalls);
      } else if (atEnd && node instanceof Network.AtEnd end) {
        todo.push(new Runner(cursor.at(end.next()), freshCalls));
      } else if (!drops(cursor)) {
        reached.add(cursor);
      }
    }

    private void enter(Cursor cursor, Network.Call site, int freshCalls) {
      if (isAmong(site.entry(), cursor.calls(), freshCalls)) {
        metLeftRecursion = true;
        return;
      }
      Cursor.Call call =
          calls.computeIfAbsent(
              new CallKey(site, cursor.calls()),
              key ->
                  new Cursor.Call(
                      site, key.outer(), isAmong(site.entry(), key.outer(), Integer.MAX_VALUE)));
      todo.push(
          new Runner(
              new Cursor(cursor.entry(), network.starts().get(site.entry()), call, cursor.lazy()),
              freshCalls + 1));
    }

    private void leave(Cursor cursor, int freshCalls) {
      Cursor.Call call = cursor.calls();
      if (call == null) {
        reached.add(cursor);
        endedEntry = cursor.entry();
      } else {
        todo.push(
            new Runner(
                new Cursor(cursor.entry(), call.site().next(), call.outer(), cursor.lazy()),
                Math.max(0, freshCalls - 1)));
      }
    }
  }
}
