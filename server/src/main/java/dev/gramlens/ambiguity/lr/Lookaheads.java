package dev.gramlens.ambiguity.lr;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The LALR(1) lookahead of each reduction, after DeRemer and Pennello, "Efficient Computation of
 * LALR(1) Look-Ahead Sets". A <em>goto</em> is a transition on a nonterminal. It is followed by the
 * terminals that can be shifted after it, perhaps past nullable symbols, and by whatever follows a
 * goto on a nonterminal that it can end. A reduction gets what follows the gotos it leads back to.
 */
final class Lookaheads {
  private record Goto(int from, int symbol, int to) {}

  private final LrAutomaton automaton;
  private final Cfg cfg;
  private final Budget budget;
  private final List<Goto> gotos = new ArrayList<>();

  /**
   * For each state, what turns the index of one of its transitions into the number of that goto.
   */
  private final int[] gotoOffset;

  private Lookaheads(LrAutomaton automaton, Budget budget) {
    this.automaton = automaton;
    this.cfg = automaton.cfg();
    this.budget = budget;
    gotoOffset = new int[automaton.stateCount()];
    for (int state = 0; state < gotoOffset.length; state++) {
      Ints symbols = automaton.symbols(state);
      for (int index = 0; index < symbols.size(); index++) {
        if (!cfg.isTerminal(symbols.get(index))) {
          gotoOffset[state] = gotos.size() - index;
          gotos.add(new Goto(state, symbols.get(index), automaton.targets(state).get(index)));
        }
      }
    }
  }

  /** For each state, a set for each of its {@link LrAutomaton#reductions}. */
  static BitSet[][] of(LrAutomaton automaton, Budget budget) {
    Lookaheads lookaheads = new Lookaheads(automaton, budget);
    BitSet[] follow = lookaheads.shiftedAfterGotos();
    lookaheads.endings().gather(follow);
    return lookaheads.ofReductions(follow);
  }

  private BitSet[] shiftedAfterGotos() {
    BitSet[] shifted = new BitSet[automaton.stateCount()];
    Arrays.setAll(shifted, automaton::shifts);
    Digraph pastNullable = new Digraph(shifted.length);
    gotos.stream()
        .filter(move -> cfg.isNullable(move.symbol()))
        .forEach(move -> pastNullable.add(move.from(), move.to()));
    pastNullable.gather(shifted);
    budget.spend(gotos.size());
    return gotos.stream().map(move -> (BitSet) shifted[move.to()].clone()).toArray(BitSet[]::new);
  }

  /** An edge from each goto to the gotos on the nonterminals that it can end. */
  private Digraph endings() {
    Digraph ends = new Digraph(gotos.size());
    for (int outer = 0; outer < gotos.size(); outer++) {
      for (Production production : cfg.productionsOf(gotos.get(outer).symbol())) {
        budget.spend(1 + production.size());
        int tail = production.size() - 1;
        while (tail > 0 && cfg.isNullable(production.symbol(tail))) {
          tail--;
        }
        int state = gotos.get(outer).from();
        for (int index = 0; index < production.size(); index++) {
          int symbol = production.symbol(index);
          int transition = Arrays.binarySearch(automaton.symbols(state).array(), symbol);
          if (index >= tail && !cfg.isTerminal(symbol)) {
            ends.add(gotoOffset[state] + transition, outer);
          }
          state = automaton.targets(state).get(transition);
        }
      }
    }
    return ends;
  }

  private BitSet[][] ofReductions(BitSet[] follow) {
    BitSet[][] sets = new BitSet[automaton.stateCount()][];
    for (int state = 0; state < sets.length; state++) {
      sets[state] = new BitSet[automaton.reductions(state).size()];
      Arrays.setAll(sets[state], index -> new BitSet());
    }
    for (int number = 0; number < gotos.size(); number++) {
      for (Production production : cfg.productionsOf(gotos.get(number).symbol())) {
        budget.spend(1 + production.size());
        int state = gotos.get(number).from();
        for (int symbol : production.body().array()) {
          state = automaton.next(state, symbol);
        }
        sets[state][Arrays.binarySearch(automaton.reductions(state).array(), production.id())].or(
            follow[number]);
      }
    }
    return sets;
  }
}
