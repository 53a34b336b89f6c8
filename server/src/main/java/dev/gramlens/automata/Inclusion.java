package dev.gramlens.automata;

import com.carrotsearch.hppc.IntArrayDeque;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides inclusion by a breadth-first walk of the product of two automata. */
public final class Inclusion {
  private record Pair(int inner, int outer) {}

  /** A pair of states, and the last move of a shortest word that leads to it. */
  private record Visit(Pair pair, int letter, @Nullable Visit previous) {
    Ints word() {
      IntArrayDeque word = new IntArrayDeque();
      for (Visit visit = this; visit.previous != null; visit = visit.previous) {
        word.addFirst(visit.letter);
      }
      return Ints.of(word.toArray());
    }
  }

  private Inclusion() {}

  /** A shortest word that only {@code inner} accepts; nothing if {@code outer} includes it. */
  public static Optional<Ints> shortestOutside(Dfa inner, Recognizer outer, Budget budget) {
    return outside(inner, outer, 1, budget).stream().findFirst();
  }

  /**
   * Up to {@code most} words that only {@code inner} accepts, a shortest one first. No two leave
   * {@code outer} by the same move. The list is empty only if there is no such word.
   */
  public static List<Ints> outside(Dfa inner, Recognizer outer, int most, Budget budget) {
    record Departure(Pair from, int letter) {}
    record Trail(Visit visit, @Nullable Departure departure) {}
    List<Ints> found = new ArrayList<>();
    Set<Departure> shown = new HashSet<>();
    Map<Pair, Integer> visits = new HashMap<>(Map.of(new Pair(0, 0), 1));
    Deque<Trail> todo =
        new ArrayDeque<>(List.of(new Trail(new Visit(new Pair(0, 0), 0, null), null)));
    while (!todo.isEmpty() && found.size() < most) {
      Trail trail = todo.remove();
      Pair pair = trail.visit().pair();
      boolean hasLeft = pair.outer() == Recognizer.DEAD;
      Dfa.State state = inner.states().get(pair.inner());
      if (state.accepts()
          && (hasLeft ? shown.add(trail.departure()) : !outer.accepts(pair.outer()))) {
        found.add(trail.visit().word());
      }
      for (int index = 0; index < state.letters().size(); index++) {
        budget.spend(2);
        int letter = state.letters().get(index);
        Pair next =
            new Pair(
                state.targets().get(index),
                hasLeft ? Recognizer.DEAD : outer.next(pair.outer(), letter));
        // Words that have left may share states, or the first would hide the others.
        if (visits.merge(next, 1, Integer::sum) <= (next.outer() == Recognizer.DEAD ? most : 1)) {
          todo.add(
              new Trail(
                  new Visit(next, letter, trail.visit()),
                  hasLeft ? trail.departure() : new Departure(pair, letter)));
        }
      }
    }
    return found;
  }
}
