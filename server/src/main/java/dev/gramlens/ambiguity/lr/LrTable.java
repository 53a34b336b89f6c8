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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The actions of an LALR(1) parser. Each parse tree is one run of the parser, and two trees of one
 * sentence part at a conflict, so a table without conflicts proves its grammar unambiguous.
 */
public final class LrTable {
  private final LrAutomaton automaton;
  private final List<Row> rows;

  /**
   * The tokens on which a state shifts, and those for each of its {@link LrAutomaton#reductions}.
   */
  record Row(BitSet shifts, List<BitSet> lookaheads) {}

  LrTable(LrAutomaton automaton, List<Row> rows) {
    this.automaton = automaton;
    this.rows = rows;
  }

  /** The table of a grammar without useless productions. */
  public static LrTable of(Cfg cfg, Budget budget) {
    LrAutomaton automaton = new LrAutomaton(cfg, budget);
    BitSet[][] lookaheads = Lookaheads.of(automaton, budget);
    return new LrTable(
        automaton,
        IntStream.range(0, lookaheads.length)
            .mapToObj(state -> new Row(automaton.shifts(state), List.of(lookaheads[state])))
            .toList());
  }

  public LrAutomaton automaton() {
    return automaton;
  }

  public boolean shifts(int state, int token) {
    return rows.get(state).shifts().get(token);
  }

  /**
   * The tokens on which a production that is complete in a state is reduced. Do not change them.
   */
  public BitSet lookahead(int state, int production) {
    return rows.get(state)
        .lookaheads()
        .get(Arrays.binarySearch(automaton.reductions(state).array(), production));
  }

  /** The productions that a state reduces on a token, by ascending id. */
  public List<Production> reductions(int state, int token) {
    List<Production> found = new ArrayList<>(1);
    Ints complete = automaton.reductions(state);
    for (int index = 0; index < complete.size(); index++) {
      if (rows.get(state).lookaheads().get(index).get(token)) {
        found.add(automaton.cfg().productions().get(complete.get(index)));
      }
    }
    return found;
  }

  /** The conflicts of the states that the parser can reach, by state and then by token. */
  public Stream<Conflict> conflicts() {
    return reachableStates().stream()
        .boxed()
        .flatMap(
            state ->
                contestedTokens(state).stream()
                    .mapToObj(
                        token ->
                            new Conflict(
                                state, token, shifts(state, token), reductions(state, token))));
  }

  public boolean isDeterministic() {
    return reachableStates().stream().allMatch(state -> contestedTokens(state).isEmpty());
  }

  /** A new set of the tokens for which a state has more than one action. */
  public BitSet contestedTokens(int state) {
    BitSet taken = (BitSet) rows.get(state).shifts().clone();
    BitSet contested = new BitSet();
    for (BitSet lookahead : rows.get(state).lookaheads()) {
      BitSet again = (BitSet) lookahead.clone();
      again.and(taken);
      contested.or(again);
      taken.or(lookahead);
    }
    return contested;
  }

  Row row(int state) {
    return rows.get(state);
  }

  /** All of them, unless precedence has taken shifts away. */
  BitSet reachableStates() {
    Cfg cfg = automaton.cfg();
    Digraph moves = new Digraph(rows.size());
    for (int state = 0; state < rows.size(); state++) {
      Ints symbols = automaton.symbols(state);
      for (int index = 0; index < symbols.size(); index++) {
        if (!cfg.isTerminal(symbols.get(index)) || shifts(state, symbols.get(index))) {
          moves.add(state, automaton.targets(state).get(index));
        }
      }
    }
    return moves.reachableFrom(IntStream.range(0, cfg.entries().size()).toArray());
  }
}
