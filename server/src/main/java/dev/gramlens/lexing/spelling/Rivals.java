package dev.gramlens.lexing.spelling;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.CodePoints;
import dev.gramlens.lexing.LexerAutomaton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * The states in which earlier matches could still go on. The longest match wins, so if the text
 * that follows leads one of them to a winner, the earlier token swallows it: the two fuse.
 */
record Rivals(List<LexerAutomaton.State> states) {
  static final Rivals NONE = new Rivals(List.of());

  /** The rivals after one more character; empty if it makes an earlier match longer. */
  Optional<Rivals> after(int character, Budget budget) {
    Rivals left = NONE;
    for (LexerAutomaton.State state : states) {
      LexerAutomaton.State next = state.next(character, budget);
      if (next.winner().isPresent()) {
        return Optional.empty();
      }
      left = left.with(next, budget);
    }
    return Optional.of(left);
  }

  /** The rivals after a whole lexeme, which becomes one of them. */
  Optional<Rivals> after(Lexeme lexeme, Budget budget) {
    Rivals left = this;
    String text = lexeme.text();
    for (int at = 0;
        at < text.length() && !left.states.isEmpty();
        at = text.offsetByCodePoints(at, 1)) {
      Optional<Rivals> next = left.after(text.codePointAt(at), budget);
      if (next.isEmpty()) {
        return next;
      }
      left = next.get();
    }
    return Optional.of(left.with(lexeme.end(), budget));
  }

  /** Splits a set into parts whose characters no rival tells apart. */
  List<IntervalSet> split(IntervalSet characters, Budget budget) {
    if (states.isEmpty()) {
      return List.of(characters);
    }
    List<IntervalSet> sets = new ArrayList<>(List.of(characters));
    states.forEach(
        state -> state.edges(budget).forEach(edge -> sets.add(edge.characters().and(characters))));
    budget.spend(10L * sets.size());
    return CodePoints.partition(sets);
  }

  private Rivals with(LexerAutomaton.State state, Budget budget) {
    if (states.contains(state) || (state.edges(budget).isEmpty() && !state.isCut(budget))) {
      return this;
    }
    List<LexerAutomaton.State> more = new ArrayList<>(states);
    more.add(state);
    return new Rivals(more);
  }
}
