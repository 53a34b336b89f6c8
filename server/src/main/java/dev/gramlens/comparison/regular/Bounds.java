package dev.gramlens.comparison.regular;

import dev.gramlens.automata.Dfa;
import dev.gramlens.automata.Inclusion;
import dev.gramlens.automata.Nfa;
import dev.gramlens.comparison.proofs.regular.Automaton;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.BinaryForm;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** For each symbol of a grammar a regular language, meant to hold only words that it derives. */
final class Bounds {
  private static final int MOST_STATES = 120;

  private final Cfg cfg;
  private final Dfa[] languages;

  /** Each terminal has itself, and the nonterminals have nothing. */
  Bounds(Cfg cfg, Budget budget) {
    this.cfg = cfg;
    languages = new Dfa[cfg.symbolCount()];
    Dfa nothing = Dfa.of(List.of(), budget);
    Arrays.setAll(
        languages,
        symbol ->
            cfg.isTerminal(symbol) && !cfg.usesOf(symbol).isEmpty()
                ? Dfa.of(List.of(Ints.of(symbol)), budget)
                : nothing);
  }

  Dfa of(int symbol) {
    return languages[symbol];
  }

  void assume(int nonterminal, Dfa language) {
    languages[nonterminal] = language;
  }

  /**
   * Adds what a group of nonterminals derives by recursion at one end of its productions, with the
   * present bounds for all other places. That is a linear grammar, and so an automaton. Leaves the
   * bounds as they are if one would get too large.
   *
   * @return whether a bound has grown
   */
  boolean grow(Ints group, boolean atRightEnd, Budget budget) {
    List<Dfa> grown =
        group.stream().mapToObj(goal -> linearLanguage(group, goal, atRightEnd, budget)).toList();
    if (grown.stream().anyMatch(language -> language.size() > MOST_STATES)) {
      return false;
    }
    boolean changed = false;
    for (int index = 0; index < group.size(); index++) {
      changed |= !grown.get(index).equals(of(group.get(index)));
      assume(group.get(index), grown.get(index));
    }
    return changed;
  }

  /** A member's state stands before its words for right recursion, and after them for left. */
  private Dfa linearLanguage(Ints group, int goal, boolean atRightEnd, Budget budget) {
    Nfa nfa = new Nfa();
    int base = nfa.addStates(cfg.symbolCount());
    budget.spend(cfg.symbolCount());
    nfa.skip(atRightEnd ? Nfa.START : base + goal, atRightEnd ? base + goal : Nfa.END);
    for (int head : group.array()) {
      int from = atRightEnd ? base + head : Nfa.START;
      int to = atRightEnd ? Nfa.END : base + head;
      nfa.embed(from, of(head), to, budget);
      for (Production production : cfg.productionsOf(head)) {
        Ints body = production.body();
        if (body.isEmpty() || !group.contains(atRightEnd ? body.last() : body.get(0))) {
          addPath(nfa, from, body, to, budget);
        } else if (atRightEnd) {
          addPath(nfa, from, body.slice(0, body.size() - 1), base + body.last(), budget);
        } else {
          addPath(nfa, base + body.get(0), body.from(1), to, budget);
        }
      }
    }
    return nfa.minimal(budget);
  }

  private void addPath(Nfa nfa, int from, Ints symbols, int to, Budget budget) {
    int state = from;
    for (int symbol : symbols.array()) {
      int next = nfa.addStates(1);
      nfa.embed(state, of(symbol), next, budget);
      state = next;
    }
    nfa.skip(state, to);
  }

  /**
   * Whether each word of a bound, but the empty one, is built from tokens and shorter words of
   * bounds.
   */
  boolean isInductive(int nonterminal, Budget budget) {
    Nfa built = new Nfa();
    built.skip(Nfa.START, Nfa.END);
    BinaryForm.unitGraph(BinaryForm.split(cfg)).reachableFrom(nonterminal).stream()
        .filter(symbol -> symbol < cfg.symbolCount())
        .forEach(
            symbol ->
                cfg.productionsOf(symbol)
                    .forEach(production -> addSplits(built, production.body(), budget)));
    budget.spend(4L * cfg.itemCount());
    return Inclusion.shortestOutside(of(nonterminal), built.minimal(budget), budget).isEmpty();
  }

  /**
   * Three states after each symbol count the pieces so far: none, one, or enough. A token is
   * enough.
   */
  private void addSplits(Nfa nfa, Ints body, Budget budget) {
    int enough = 2;
    int before = nfa.addStates(enough + 1);
    nfa.skip(Nfa.START, before);
    for (int symbol : body.array()) {
      int after = nfa.addStates(enough + 1);
      Dfa piece = withoutEmptyWord(of(symbol));
      for (int pieces = 0; pieces <= enough; pieces++) {
        nfa.embed(
            before + pieces,
            piece,
            after + (cfg.isTerminal(symbol) ? enough : Math.min(enough, pieces + 1)),
            budget);
        if (cfg.isNullable(symbol)) {
          nfa.skip(before + pieces, after + pieces);
        }
      }
      before = after;
    }
    nfa.skip(before + enough, Nfa.END);
  }

  /** Puts a copy of the first state in front. The result need not be minimal, so only embed it. */
  private static Dfa withoutEmptyWord(Dfa language) {
    List<Dfa.State> states = new ArrayList<>();
    for (Dfa.State state : language.states()) {
      states.add(
          new Dfa.State(
              state.accepts(), state.letters(), state.targets().map(target -> target + 1)));
    }
    states.add(0, new Dfa.State(false, states.get(0).letters(), states.get(0).targets()));
    return new Dfa(states);
  }

  /** The bounds of the nonterminals that have any word, as a proof states them. */
  Map<Integer, Automaton> asData() {
    return cfg.nonterminals()
        .boxed()
        .filter(symbol -> of(symbol).size() > 1 || of(symbol).accepts(0))
        .collect(
            Collectors.toMap(
                symbol -> symbol,
                symbol ->
                    new Automaton(of(symbol).states().stream().map(Bounds::asData).toList())));
  }

  private static Automaton.State asData(Dfa.State state) {
    return new Automaton.State(
        state.accepts(),
        IntStream.range(0, state.letters().size())
            .boxed()
            .collect(Collectors.toMap(state.letters()::get, state.targets()::get)));
  }
}
