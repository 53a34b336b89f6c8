package dev.gramlens.comparison.lexers;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.proofs.lexers.Agreement;
import dev.gramlens.comparison.proofs.lexers.DeadEnds;
import dev.gramlens.comparison.proofs.lexers.Place;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.CodePoints;
import dev.gramlens.lexing.LexerAutomaton;
import dev.gramlens.lexing.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Runs two lexers side by side on all texts, shortest first, in each pair of modes that they can be
 * in.
 *
 * <p>A lexer takes the last winner on its way. If at every {@link Place} both sides have a winner
 * or neither has, they take the same lexeme from any input; if the winners also have the same
 * effect, they go on from the same position in paired modes. By induction they cut all texts alike.
 * A place at which both sides are doomed is no obstacle: either both reject the input, or one finds
 * a longer match, which is another place. Every other place gives {@link Seed}s.
 *
 * <p>A recursive rule has endless places, and other rules may have too many. There the walk stops,
 * and it is still complete if the rules that are left are the same on both sides.
 */
final class ProductWalk {
  /** Beyond this many places, the walk stops wherever only twins are left. */
  private static final int PRECISE_PLACES = 20_000;

  private static final int MOST_PLACES = 60_000;
  private static final int SEEDS_PER_KIND = 40;
  private static final IntervalSet SURROGATES =
      IntervalSet.of(Character.MIN_SURROGATE, Character.MAX_SURROGATE);
  private static final Both<Boolean> NO_MATCH_YET = Both.of(side -> true);

  private record Path(Both<Integer> modes, String text, Place place) {}

  private record Kind(Both<Integer> modes, Both<Optional<Outcome>> winners) {}

  private final Both<LexerAutomaton> automata;
  private final Both<DeadEnds> deadEnds;
  private final Matches matches;
  private final Budget budget;
  private final Set<Place> places = new LinkedHashSet<>();
  private final List<Place> twins = new ArrayList<>();
  private final List<IntervalSet> blanks = new ArrayList<>();
  private final Deque<Path> todo = new ArrayDeque<>();
  private final Map<Kind, Set<String>> disagreements = new LinkedHashMap<>();
  private final Map<Both<Integer>, Boolean> twinRules = new HashMap<>();
  private final Map<Both<List<IntervalSet>>, Ints> samples = new HashMap<>();
  private boolean complete = true;

  ProductWalk(Both<LexerAutomaton> automata, Both<Cfg> languages, Matches matches, Budget budget) {
    this.automata = automata;
    deadEnds = Both.of(side -> new DeadEnds(automata.get(side), languages.get(side)));
    this.matches = matches;
    this.budget = budget;
    for (int next = 0; next < matches.modes().size(); next++) {
      start(matches.modes().get(next));
      while (!todo.isEmpty()) {
        leave(todo.remove(), IntervalSet.EMPTY_SET);
      }
    }
  }

  Optional<Agreement> agreement(Requirement requirement) {
    if (!complete
        || !disagreements.isEmpty()
        || !matches.areSelfContained()
        || !automata.grammar().isFaithful()
        || !automata.reference().isFaithful()) {
      return Optional.empty();
    }
    return Optional.of(
        new Agreement(
            requirement,
            IntStream.range(0, matches.modes().size()).mapToObj(matches.modes()::get).toList(),
            List.copyOf(blanks),
            List.copyOf(places),
            List.copyOf(twins)));
  }

  /** The shortest first. */
  List<Seed> seeds() {
    return disagreements.entrySet().stream()
        .flatMap(
            kind -> kind.getValue().stream().map(text -> new Seed(kind.getKey().modes(), text)))
        .distinct()
        .sorted(Comparator.comparingInt(seed -> seed.text().length()))
        .toList();
  }

  private void start(Both<Integer> modes) {
    Both<LexerAutomaton.State> states =
        Both.of(side -> automata.get(side).start(modes.get(side), budget));
    // At the end of input, to have no match is no error.
    compare(modes, "", winnersAtEnd(states), Both.of(side -> false));
    Both<Optional<Outcome>> winners = states.map(LexerAutomaton.State::winner);
    compare(modes, "", winners, NO_MATCH_YET);
    blanks.add(Blanks.of(states, budget));
    leave(
        new Path(modes, "", new Place(states, doomed(winners, NO_MATCH_YET))),
        blanks.get(blanks.size() - 1));
  }

  private void arrive(
      Both<Integer> modes, String text, Both<LexerAutomaton.State> states, Both<Boolean> before) {
    budget.spend(10);
    Both<Optional<Outcome>> winners = states.map(LexerAutomaton.State::winner);
    Place place = new Place(states, doomed(winners, before));
    boolean isNew = places.add(place);
    if (isNew || winners.grammar().isPresent() != winners.reference().isPresent()) {
      compare(modes, text, winners, before);
    }
    if (isNew) {
      Both<Optional<Outcome>> atEnd = winnersAtEnd(states);
      if (!atEnd.equals(winners)) {
        compare(modes, text, atEnd, place.doomed());
      }
      todo.add(new Path(modes, text, place));
    }
  }

  private Both<Optional<Outcome>> winnersAtEnd(Both<LexerAutomaton.State> states) {
    return states.map(state -> state.atEnd(budget).winner().or(state::winner));
  }

  private Both<Boolean> doomed(Both<Optional<Outcome>> winners, Both<Boolean> before) {
    return Both.of(
        side ->
            winners.get(side).map(winner -> matches.dooms(side, winner)).orElse(before.get(side)));
  }

  private void compare(
      Both<Integer> modes, String text, Both<Optional<Outcome>> winners, Both<Boolean> before) {
    boolean alike =
        (winners.grammar().isPresent() && winners.reference().isPresent())
            ? matches.record(winners.map(Optional::orElseThrow), Optional.of(text))
            : winners.grammar().equals(winners.reference())
                || doomed(winners, before).equals(NO_MATCH_YET);
    if (!alike) {
      matches.guessModes(modes, winners);
      Set<String> texts =
          disagreements.computeIfAbsent(new Kind(modes, winners), kind -> new LinkedHashSet<>());
      if (texts.size() < SEEDS_PER_KIND) {
        texts.add(text);
      }
    }
  }

  private void leave(Path path, IntervalSet exempt) {
    Both<LexerAutomaton.State> states = path.place().states();
    boolean cut = states.grammar().isCut(budget) || states.reference().isCut(budget);
    if ((cut || places.size() > PRECISE_PLACES) && haveOnlyTwinsLeft(states)) {
      twins.add(path.place());
    } else if (cut || places.size() > MOST_PLACES) {
      complete = false;
    } else {
      for (int character : characters(path).array()) {
        Both<LexerAutomaton.State> next = states.map(state -> state.next(character, budget));
        if (!exempt.contains(character)
            && !(next.grammar().isDead() && next.reference().isDead())) {
          arrive(
              path.modes(),
              path.text() + Character.toString(character),
              next,
              path.place().doomedOnTheWayTo(next, deadEnds, budget));
        }
      }
    }
  }

  /**
   * A character for each way to go on, the most readable first. Once the lexers disagree, it also
   * matters which token a character could begin.
   */
  private Ints characters(Path path) {
    Both<List<IntervalSet>> sets =
        Both.of(
            side -> {
              LexerAutomaton.State state = path.place().states().get(side);
              Stream<LexerAutomaton.State> restart =
                  disagreements.isEmpty()
                      ? Stream.empty()
                      : Stream.of(automata.get(side).start(path.modes().get(side), budget));
              return Stream.concat(Stream.of(state), restart)
                  .flatMap(from -> from.edges(budget).stream())
                  .map(LexerAutomaton.Edge::characters)
                  .toList();
            });
    return samples.computeIfAbsent(sets, ProductWalk::sample);
  }

  private static Ints sample(Both<List<IntervalSet>> sets) {
    List<IntervalSet> all =
        Stream.of(sets.grammar(), sets.reference(), List.of(SURROGATES))
            .flatMap(List::stream)
            .distinct()
            .toList();
    return Ints.of(
        CodePoints.partition(all).stream()
            .map(CodePoints::mostReadable)
            .filter(character -> !CodePoints.isSurrogate(character))
            .sorted(Comparator.comparingInt(CodePoints::rank))
            .mapToInt(Integer::intValue)
            .toArray());
  }

  private boolean haveOnlyTwinsLeft(Both<LexerAutomaton.State> states) {
    Both<int[]> rules = states.map(state -> state.contestants().distinct().toArray());
    return rules.grammar().length == rules.reference().length
        && IntStream.range(0, rules.grammar().length)
            .allMatch(
                index ->
                    twinRules.computeIfAbsent(
                        rules.map(entries -> entries[index]), this::areTwins));
  }

  private boolean areTwins(Both<Integer> entries) {
    return automata
        .grammar()
        .twinOutcomes(entries.grammar(), automata.reference(), entries.reference(), budget)
        .filter(
            outcomes ->
                outcomes.entrySet().stream()
                    .allMatch(
                        ours ->
                            ours.getValue().stream()
                                .allMatch(
                                    theirs ->
                                        matches.record(
                                            new Both<>(ours.getKey(), theirs), Optional.empty()))))
        .isPresent();
  }
}
