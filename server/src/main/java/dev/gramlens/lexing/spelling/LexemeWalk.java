package dev.gramlens.lexing.spelling;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.ObjectIntHashMap;
import dev.gramlens.core.Budget;
import dev.gramlens.lexing.LexerAutomaton;
import dev.gramlens.lexing.Outcome;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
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

  /** Hands over lexemes for as long as {@code taker} returns true. A walk can be made once. */
  void from(LexerAutomaton.State start, Rivals rivals, Predicate<Lexeme> taker) {
    paths.add(new Path(new Place(start, rivals), "", 0));
    while (!paths.isEmpty()) {
      Path path = paths.remove();
      LexerAutomaton.State state = path.place().state();
      if (visited.addTo(path.place(), 1) <= visits && charge(state)) {
        if (!lexemes(path).allMatch(taker)) {
          return;
        }
        for (LexerAutomaton.Edge edge : state.edges(budget)) {
          budget.spend(4);
          if (edge.target().contestants().anyMatch(wantedRules)) {
            follow(path, edge);
          }
        }
      }
    }
  }

  private Stream<Lexeme> lexemes(Path path) {
    LexerAutomaton.State state = path.place().state();
    Optional<Outcome> atEnd =
        path.text().isEmpty() ? Optional.empty() : state.atEnd(budget).winner();
    return Stream.concat(
        state.winner().stream()
            .map(outcome -> new Lexeme(path.text(), outcome, state, path.cost(), false)),
        atEnd.filter(outcome -> !state.winner().equals(Optional.of(outcome))).stream()
            .map(outcome -> new Lexeme(path.text(), outcome, state, path.cost(), true)));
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
