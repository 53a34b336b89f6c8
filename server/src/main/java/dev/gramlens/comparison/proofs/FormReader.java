package dev.gramlens.comparison.proofs;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads forms with an automaton. At a move on a nonterminal, it may read a form of that
 * nonterminal's definition instead, nested up to a given depth. So each form that it reads is
 * derived from one of the automaton's own.
 */
final class FormReader {
  private static final int OUTERMOST = -1;

  /**
   * A state of the outermost automaton or of a definition, and where to go on when that accepts.
   */
  private record Place(int symbol, int state, @Nullable Place caller, int depth) {
    Place at(int target) {
      return new Place(symbol, target, caller, depth);
    }
  }

  /** What can happen from a set of places: the form ends, or a symbol leads to other places. */
  private record Outlook(boolean mayEnd, Map<Integer, Set<Place>> bySymbol) {}

  /** A state of the automaton that is being read, and the number of the reader's set of places. */
  private record Pair(int state, int places) {}

  private final Forms outermost;
  private final IntFunction<Optional<Forms>> definitions;
  private final int mostDepth;
  private final Budget budget;
  private final Numbering<Set<Place>> sets = new Numbering<>();
  private final Map<Integer, Outlook> outlooks = new HashMap<>();

  /** {@code definitions} gives nothing for a terminal. */
  FormReader(
      Forms outermost, IntFunction<Optional<Forms>> definitions, int mostDepth, Budget budget) {
    this.outermost = outermost;
    this.definitions = definitions;
    this.mostDepth = mostDepth;
    this.budget = budget;
  }

  /** Reads just the forms of the automaton. */
  static FormReader of(Forms forms, Budget budget) {
    return new FormReader(forms, symbol -> Optional.empty(), 0, budget);
  }

  /** Whether it reads each of the forms, with each symbol taken as one of its {@code readings}. */
  boolean readsAll(Forms forms, IntFunction<Ints> readings) {
    Pair start = new Pair(0, sets.of(Set.of(new Place(OUTERMOST, 0, null, 0))));
    Set<Pair> seen = new HashSet<>(Set.of(start));
    Deque<Pair> todo = new ArrayDeque<>(seen);
    while (!todo.isEmpty()) {
      Pair pair = todo.remove();
      Outlook outlook = outlooks.computeIfAbsent(pair.places(), this::outlook);
      if (forms.accepting().contains(pair.state()) && !outlook.mayEnd()) {
        return false;
      }
      for (Forms.Move move : forms.moves().get(pair.state())) {
        budget.poll();
        Pair next =
            new Pair(
                move.target(),
                move.symbol() == Forms.NOTHING
                    ? pair.places()
                    : after(outlook, readings.apply(move.symbol())));
        if (seen.add(next)) {
          todo.add(next);
        }
      }
    }
    return true;
  }

  private int after(Outlook outlook, Ints symbols) {
    Set<Place> reached = new HashSet<>();
    for (int symbol : symbols.array()) {
      reached.addAll(outlook.bySymbol().getOrDefault(symbol, Set.of()));
    }
    budget.spend(reached.size());
    return sets.of(reached);
  }

  private Outlook outlook(int places) {
    boolean mayEnd = false;
    Map<Integer, Set<Place>> bySymbol = new HashMap<>();
    Set<Place> seen = new HashSet<>();
    Deque<Place> todo = new ArrayDeque<>(sets.get(places));
    while (!todo.isEmpty()) {
      Place place = todo.remove();
      if (!seen.add(place)) {
        continue;
      }
      Forms forms =
          place.symbol() == OUTERMOST ? outermost : definitions.apply(place.symbol()).orElseThrow();
      if (forms.accepting().contains(place.state())) {
        if (place.caller() == null) {
          mayEnd = true;
        } else {
          todo.add(place.caller());
        }
      }
      for (Forms.Move move : forms.moves().get(place.state())) {
        budget.poll();
        Place next = place.at(move.target());
        if (move.symbol() == Forms.NOTHING) {
          todo.add(next);
          continue;
        }
        bySymbol.computeIfAbsent(move.symbol(), symbol -> new HashSet<>()).add(next);
        if (place.depth() < mostDepth && definitions.apply(move.symbol()).isPresent()) {
          todo.add(new Place(move.symbol(), 0, next, place.depth() + 1));
        }
      }
    }
    return new Outlook(mayEnd, bySymbol);
  }
}
