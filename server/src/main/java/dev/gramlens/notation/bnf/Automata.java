package dev.gramlens.notation.bnf;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Acceptor;
import dev.gramlens.grammar.Expr;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Operations on minimal automata, with a bound on the size of each and on the work for all. The
 * library cannot be stopped, so the cost of an operation is counted before it is asked for.
 */
final class Automata {
  private static final int MOST_STATES = 2000;
  private static final long MOST_STEPS = 20_000_000;

  /** What the library takes for even the smallest automaton. */
  private static final int STEPS_FOR_AN_OPERATION = 200;

  private long steps;

  Automaton union(List<Automaton> parts) {
    return parts.size() == 1 ? parts.get(0) : minimal(Automaton.union(copies(parts)));
  }

  Automaton concatenation(List<Automaton> parts) {
    Automaton result = Automaton.makeEmptyString();
    for (Automaton part : parts) {
      result = minimal(result.concatenate(part.clone()));
    }
    return result;
  }

  Automaton repeat(Automaton body, Expr.Repeat.Times times) {
    return minimal(
        switch (times) {
          case AT_MOST_ONCE -> body.optional();
          case ANY -> body.repeat();
          case AT_LEAST_ONCE -> body.repeat(1);
        });
  }

  Automaton minus(Automaton base, Automaton excluded) {
    // The subsets of the union are the pairs of states that the product can reach.
    countSubsets(Automaton.union(copies(List.of(base, excluded))));
    return minimal(base.clone().minus(excluded.clone()));
  }

  /** Numbers the states breadth first, so equal languages give equal acceptors. */
  static Acceptor acceptor(Automaton minimal) {
    Numbering<State> numbers = new Numbering<>();
    numbers.of(minimal.getInitialState());
    List<Acceptor.State> states = new ArrayList<>();
    while (states.size() < numbers.size()) {
      State state = numbers.get(states.size());
      List<Acceptor.Move> moves = new ArrayList<>();
      for (Transition transition : state.getSortedTransitions(false)) {
        int target = numbers.of(transition.getDest());
        IntStream.rangeClosed(transition.getMin(), transition.getMax())
            .forEach(terminal -> moves.add(new Acceptor.Move(terminal, target)));
      }
      states.add(new Acceptor.State(state.isAccept(), moves));
    }
    return new Acceptor(states);
  }

  private static List<Automaton> copies(List<Automaton> parts) {
    return parts.stream().map(Automaton::clone).toList();
  }

  private Automaton minimal(Automaton automaton) {
    countSubsets(automaton);
    automaton.minimize();
    return automaton;
  }

  /** Walks the subset construction, and refuses as soon as it is too large. */
  private void countSubsets(Automaton automaton) {
    steps += STEPS_FOR_AN_OPERATION;
    Numbering<Set<State>> subsets = new Numbering<>();
    subsets.of(Set.of(automaton.getInitialState()));
    for (int next = 0; next < subsets.size(); next++) {
      Budget.checkpoint();
      Map<Integer, Set<State>> successors = new HashMap<>();
      for (State state : subsets.get(next)) {
        for (Transition transition : state.getTransitions()) {
          for (int terminal = transition.getMin(); terminal <= transition.getMax(); terminal++) {
            successors.computeIfAbsent(terminal, key -> new HashSet<>()).add(transition.getDest());
            steps++;
          }
        }
      }
      successors.values().forEach(subsets::of);
      if (subsets.size() > MOST_STATES) {
        throw new RegularSets.Refusal(
            "it needs an automaton of more than " + MOST_STATES + " states");
      }
      if (steps > MOST_STEPS) {
        throw new RegularSets.Refusal("the exceptions of this file are too large together");
      }
    }
  }
}
