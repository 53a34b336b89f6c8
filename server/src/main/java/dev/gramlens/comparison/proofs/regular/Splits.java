package dev.gramlens.comparison.proofs.regular;

import dev.gramlens.comparison.model.Proof;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Shows that each nonterminal derives all words of a regular language, its <em>bound</em>.
 *
 * <p>The empty word may be in a bound only if the nonterminal is nullable. Every other word must
 * split along a production, of the nonterminal or of one that it derives alone, into tokens, empty
 * words for nullable symbols, and <em>shorter</em> words of bounds. The claim follows by induction
 * on length. One piece that is the whole word would make the argument circular, and never counts.
 */
final class Splits {
  /** How much of a production has matched something. */
  private enum Progress {
    NOTHING,
    ONE_PHRASE,
    /** A token or two phrases: no phrase is the whole word. */
    SPLIT
  }

  /**
   * Before a symbol of a production, or, when {@code inside}, in a state of that symbol's bound.
   */
  private record Place(int production, int index, boolean inside, int state, Progress progress) {
    Place onward(Progress now) {
      return new Place(production, index + 1, false, 0, now);
    }

    Place within(int target, Progress now) {
      return new Place(production, index, true, target, now);
    }
  }

  /** The state of a bound after some word, and all places that the word can lead to. */
  private record Visit(int state, Set<Place> places) {}

  private final Cfg cfg;
  private final Map<Integer, Automaton> bounds;
  private final Budget budget;

  private Splits(Cfg cfg, Map<Integer, Automaton> bounds, Budget budget) {
    this.cfg = cfg;
    this.bounds = bounds;
    this.budget = budget;
  }

  static void check(Cfg cfg, Map<Integer, Automaton> bounds, Budget budget) {
    cfg.nonterminals().forEach(new Splits(cfg, bounds, budget)::checkBoundOf);
  }

  private Automaton bound(int nonterminal) {
    return bounds.getOrDefault(nonterminal, Automaton.NO_WORDS);
  }

  private void checkBoundOf(int nonterminal) {
    Automaton bound = bound(nonterminal);
    Proof.Flaw.unless(
        !bound.accepts(0) || cfg.isNullable(nonterminal), "the empty word is not derived");
    Set<Visit> seen = new HashSet<>();
    Deque<Visit> todo = new ArrayDeque<>(List.of(new Visit(0, beginnings(nonterminal))));
    while (!todo.isEmpty()) {
      Visit visit = todo.remove();
      bound
          .state(visit.state())
          .moves()
          .forEach(
              (letter, target) -> {
                Visit next = new Visit(target, read(visit.places(), letter));
                Proof.Flaw.unless(
                    !bound.accepts(target) || next.places().stream().anyMatch(this::endsSplit),
                    "a word does not split into shorter ones");
                if (seen.add(next)) {
                  todo.add(next);
                }
              });
    }
  }

  /** The starts of the productions of all that the nonterminal derives alone, itself included. */
  private Set<Place> beginnings(int nonterminal) {
    Set<Place> places = new HashSet<>();
    Numbering<Integer> alone = new Numbering<>();
    alone.of(nonterminal);
    for (int done = 0; done < alone.size(); done++) {
      for (Production production : cfg.productionsOf(alone.get(done))) {
        budget.spend(1L + production.size());
        add(new Place(production.id(), 0, false, 0, Progress.NOTHING), places);
        int[] needed =
            production.body().stream().filter(symbol -> !cfg.isNullable(symbol)).toArray();
        if (needed.length <= 1) {
          Arrays.stream(needed.length == 1 ? needed : production.body().array()).forEach(alone::of);
        }
      }
    }
    return places;
  }

  private Set<Place> read(Set<Place> places, int letter) {
    Set<Place> reached = new HashSet<>();
    budget.spend(1L + places.size());
    for (Place place : places) {
      if (isAtEnd(place)) {
        continue;
      }
      int symbol = symbolAt(place);
      if (!cfg.isTerminal(symbol)) {
        readInPhrase(place, letter, reached);
      } else if (symbol == letter) {
        add(place.onward(Progress.SPLIT), reached);
      }
    }
    return reached;
  }

  private void readInPhrase(Place place, int letter, Set<Place> reached) {
    Automaton bound = bound(symbolAt(place));
    int target = bound.next(place.state(), letter);
    if (target == Automaton.STUCK) {
      return;
    }
    Progress entered = place.progress() == Progress.NOTHING ? Progress.ONE_PHRASE : Progress.SPLIT;
    Progress progress = place.inside() ? place.progress() : entered;
    reached.add(place.within(target, progress));
    if (bound.accepts(target)) {
      add(place.onward(progress), reached);
    }
  }

  /** Adds a place before a symbol, and those that skipping nullable symbols leads to. */
  private void add(Place first, Set<Place> places) {
    Place place = first;
    while (places.add(place) && !isAtEnd(place) && cfg.isNullable(symbolAt(place))) {
      budget.poll();
      place = place.onward(place.progress());
    }
  }

  private boolean endsSplit(Place place) {
    return isAtEnd(place) && place.progress() == Progress.SPLIT;
  }

  private boolean isAtEnd(Place place) {
    return place.index() == cfg.productions().get(place.production()).size();
  }

  private int symbolAt(Place place) {
    return cfg.productions().get(place.production()).symbol(place.index());
  }
}
