package dev.gramlens.lexing.spelling;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.ObjectIntHashMap;
import dev.gramlens.core.Budget;
import dev.gramlens.lexing.LexerAutomaton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Finds lexemes by walking a lexer's automaton, the most readable text first (Dijkstra's algorithm,
 * entering each place a given number of times). A place is a state together with the {@link Rivals}
 * that are left, so no lexeme found fuses with the text before it.
 */
final class LexemeWalk {
  /** Some automata are exponentially large, so each rule gets only this many places. */
  private static final int PLACES_PER_RULE = 3000;

  private record Place(LexerAutomaton.State state, Rivals rivals) {}

  private record Path(Place place, String text, int cost) {}

  private final IntPredicate wantedRules;
  private final int visits;
  private final Budget budget;
  private final PriorityQueue<Path> paths =
      new PriorityQueue<>(Comparator.comparingInt(Path::cost).thenComparing(Path::text));
  private final ObjectIntHashMap<Place> visited = new ObjectIntHashMap<>();
  private final IntIntHashMap placesByRule = new IntIntHashMap();

  /**
   * @param wantedRules the walk ends where none of these entries can match any more
   * @param visits how many texts to find for each place
   */
  LexemeWalk(IntPredicate wantedRules, int visits, Budget budget) {
    this.wantedRules = wantedRules;
    this.visits = visits;
    this.budget = budget;
  }

  /** The first {@code most} lexemes that pass the test. A walk can be made once. */
  List<Lexeme> from(LexerAutomaton.State start, Rivals rivals, Predicate<Lexeme> test, int most) {
    List<Lexeme> found = new ArrayList<>();
    paths.add(new Path(new Place(start, rivals), "", 0));
    while (!paths.isEmpty() && found.size() < most) {
      Path path = paths.remove();
      LexerAutomaton.State state = path.place().state();
      if (visited.addTo(path.place(), 1) <= visits && charge(state)) {
        state
            .winner()
            .map(outcome -> new Lexeme(path.text(), outcome, state, path.cost()))
            .filter(test)
            .ifPresent(found::add);
        for (LexerAutomaton.Edge edge : state.edges(budget)) {
          if (edge.target().contestants().anyMatch(wantedRules)) {
            follow(path, edge);
          }
        }
      }
    }
    return found;
  }

  /** Counts a place against the rules that can still match, and says whether one has any left. */
  private boolean charge(LexerAutomaton.State state) {
    boolean allowed = false;
    for (int rule : state.contestants().filter(wantedRules).distinct().toArray()) {
      allowed |= placesByRule.addTo(rule, 1) <= PLACES_PER_RULE;
    }
    return allowed;
  }

  private void follow(Path path, LexerAutomaton.Edge edge) {
    Rivals rivals = path.place().rivals();
    for (IntervalSet part : rivals.split(edge.characters(), budget)) {
      for (int character : Readability.best(part, visits)) {
        budget.spend(10);
        rivals
            .after(character, budget)
            .map(left -> new Place(edge.target(), left))
            .filter(place -> visited.get(place) < visits)
            .ifPresent(
                place ->
                    paths.add(
                        new Path(
                            place,
                            path.text() + Character.toString(character),
                            path.cost() + Readability.cost(character))));
      }
    }
  }
}
