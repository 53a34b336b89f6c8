package dev.gramlens.comparison.proofs.lexers;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof.Flaw;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.CodePoints;
import dev.gramlens.lexing.LexerAutomaton;
import dev.gramlens.lexing.Modes;
import dev.gramlens.lexing.Outcome;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Replays an {@link Agreement}.
 *
 * <p>A lexer reads on as far as it can, and takes the last winner on its way. The places are closed
 * under reading, so they cover every such way. At each of them neither side has a winner, or both
 * are doomed, or the winners have the same effect. So when both lexers have stopped, either both
 * sides reject the input, or they have taken the same lexeme with the same effect and go on in
 * paired modes. By induction over the lexemes, a text that either side accepts is one word of
 * letters for both. For an inclusion, read "both" and "either" as the side that is to be included.
 *
 * <p>Texts are Unicode: they have no lone surrogates.
 */
final class AgreementCheck {
  private static final IntervalSet SURROGATES =
      IntervalSet.of(Character.MIN_SURROGATE, Character.MAX_SURROGATE);
  private static final Both<Boolean> BOTH = new Both<>(true, true);
  private static final Both<Boolean> NEITHER = new Both<>(false, false);

  private final Agreement agreement;
  private final Both<LexerAutomaton> automata;
  private final Effects effects;
  private final Both<DeadEnds> deadEnds;
  private final Budget budget;
  private final Set<Place> places;
  private final Set<Place> twins;
  private final Set<Both<Integer>> twinRules = new HashSet<>();
  private final Map<Set<IntervalSet>, List<IntervalSet>> partitions = new HashMap<>();

  AgreementCheck(
      Agreement agreement,
      Both<LexerAutomaton> automata,
      Both<Cfg> languages,
      Alphabet alphabet,
      Budget budget) {
    this.agreement = agreement;
    this.automata = automata;
    effects = new Effects(languages, alphabet, agreement);
    deadEnds = Both.of(side -> new DeadEnds(automata.get(side), languages.get(side)));
    this.budget = budget;
    places = new HashSet<>(agreement.places());
    twins = new HashSet<>(agreement.twins());
  }

  void run() {
    Flaw.unless(
        agreement.modes().contains(Both.of(side -> Modes.INITIAL.current())),
        "the default modes are not paired");
    Flaw.unless(
        agreement.blanks().size() == agreement.modes().size(),
        "each pair of modes needs its blanks");
    for (int index = 0; index < agreement.modes().size(); index++) {
      checkStart(agreement.modes().get(index), agreement.blanks().get(index));
    }
    for (Place place : agreement.places()) {
      checkWinners(place.states().map(LexerAutomaton.State::winner), place.doomed());
      checkWinners(winnersAtEnd(place.states()), place.doomed());
      checkExits(place, IntervalSet.EMPTY_SET);
    }
    // Last, since only a walk brings a left-recursive rule to light.
    Flaw.unless(
        automata.grammar().isFaithful() && automata.reference().isFaithful(),
        "a lexer has a part that is not modelled");
  }

  private void checkStart(Both<Integer> modes, IntervalSet blanks) {
    Both<LexerAutomaton.State> states =
        Both.of(side -> automata.get(side).start(modes.get(side), budget));
    Both<Optional<Outcome>> winners = states.map(LexerAutomaton.State::winner);
    checkWinners(winners, BOTH);
    // To match nothing is an error, except at the end of input.
    checkWinners(winnersAtEnd(states), NEITHER);
    checkDropsRuns(states.grammar(), blanks);
    checkDropsRuns(states.reference(), blanks);
    checkExits(new Place(states, doomed(winners, BOTH)), blanks);
  }

  private Both<Optional<Outcome>> winnersAtEnd(Both<LexerAutomaton.State> states) {
    return states.map(state -> state.atEnd(budget).winner().or(state::winner));
  }

  private Both<Boolean> doomed(Both<Optional<Outcome>> winners, Both<Boolean> before) {
    return Both.of(
        side ->
            winners.get(side).isEmpty()
                ? before.get(side)
                : effects.dooms(side, winners.get(side).get()));
  }

  private void checkWinners(Both<Optional<Outcome>> winners, Both<Boolean> before) {
    if (!doomed(winners, before).equals(BOTH)
        && (winners.grammar().isPresent() || winners.reference().isPresent())) {
      effects.checkAlike(
          winners.map(
              winner -> winner.orElseThrow(() -> new Flaw("only one lexer matches a text"))));
    }
  }

  private void checkExits(Place place, IntervalSet exempt) {
    Both<LexerAutomaton.State> states = place.states();
    if (twins.contains(place)) {
      checkTwins(states);
      return;
    }
    Set<IntervalSet> sets = new HashSet<>(List.of(SURROGATES, exempt));
    for (Side side : Side.values()) {
      edges(states.get(side)).forEach(edge -> sets.add(edge.characters()));
    }
    for (IntervalSet alike : partitions.computeIfAbsent(sets, CodePoints::partition)) {
      budget.spend(10);
      int character = alike.getMinElement();
      Both<LexerAutomaton.State> next = states.map(state -> state.next(character, budget));
      Flaw.unless(
          SURROGATES.contains(character)
              || exempt.contains(character)
              || places.contains(
                  new Place(
                      next,
                      doomed(
                          next.map(LexerAutomaton.State::winner),
                          place.doomedOnTheWayTo(next, deadEnds, budget)))),
          "a character leads to a place that is not listed");
    }
  }

  /**
   * Twin rules have read the same text, so they stand in the same places and will win at the same
   * times.
   */
  private void checkTwins(Both<LexerAutomaton.State> states) {
    Both<List<Integer>> rules =
        states.map(state -> state.contestants().distinct().boxed().toList());
    Flaw.unless(
        rules.grammar().size() == rules.reference().size(), "one lexer has more rules left");
    for (int index = 0; index < rules.grammar().size(); index++) {
      Both<Integer> pair = new Both<>(rules.grammar().get(index), rules.reference().get(index));
      if (twinRules.add(pair)) {
        automata
            .grammar()
            .twinOutcomes(pair.grammar(), automata.reference(), pair.reference(), budget)
            .orElseThrow(() -> new Flaw("two rules are not written alike"))
            .forEach(
                (ours, all) ->
                    all.forEach(
                        theirs ->
                            checkWinners(new Both<>(ours, theirs).map(Optional::of), NEITHER)));
      }
    }
  }

  /**
   * Each blank begins a lexeme that is dropped and holds only blanks. So the lexer resumes after
   * the whole run, in the same mode.
   */
  private void checkDropsRuns(LexerAutomaton.State start, IntervalSet blanks) {
    Numbering<LexerAutomaton.State> inside = new Numbering<>();
    IntervalSet first = new IntervalSet();
    for (LexerAutomaton.Edge edge : start.edges(budget)) {
      if (!edge.characters().and(blanks).isNil()) {
        first.addAll(edge.characters());
        inside.of(edge.target());
      }
    }
    Flaw.unless(blanks.subtract(first).isNil(), "a blank begins no lexeme");
    for (int index = 0; index < inside.size(); index++) {
      LexerAutomaton.State state = inside.get(index);
      Flaw.unless(
          state.winner().filter(Effects::onlyDrops).isPresent()
              && state.atEnd(budget).winner().isEmpty(),
          "a run of blanks is not dropped");
      for (LexerAutomaton.Edge edge : edges(state)) {
        Flaw.unless(
            edge.characters().subtract(blanks).isNil(), "a lexeme goes on after its blanks");
        inside.of(edge.target());
      }
    }
  }

  private List<LexerAutomaton.Edge> edges(LexerAutomaton.State state) {
    Flaw.unless(!state.isCut(budget), "a recursive rule is followed only in part");
    return state.edges(budget);
  }
}
