package dev.gramlens.comparison.proofs;

import dev.gramlens.comparison.model.Proof;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * A regular set of sentential forms, as a nondeterministic automaton that starts in state 0.
 *
 * @param moves for each state, the moves that leave it
 */
public record Forms(List<List<Move>> moves, Set<Integer> accepting) {
  /** In place of a symbol, for a move that reads nothing. */
  static final int NOTHING = -1;

  /** Reads a terminal or a nonterminal. */
  public record Move(int symbol, int target) {}

  /** The moves on one symbol that leave one state. */
  public record Use(int state, int symbol) {}

  /** The bodies of a nonterminal's productions. */
  static Forms ofProductions(Cfg cfg, int nonterminal) {
    Forms forms = empty(1);
    for (Production production : cfg.productionsOf(nonterminal)) {
      int state = 0;
      for (int symbol : production.body().array()) {
        int next = forms.addStates(1);
        forms.add(state, symbol, next);
        state = next;
      }
      forms.accepting.add(state);
    }
    return forms;
  }

  int size() {
    return moves.size();
  }

  /** The set in which each of the uses reads a form of its symbol's definition instead. */
  Forms inlining(Set<Use> uses, IntFunction<Forms> definitions, Budget budget) {
    Forms result = empty(size());
    result.accepting.addAll(accepting);
    for (int state = 0; state < size(); state++) {
      for (Move move : moves.get(state)) {
        if (uses.contains(new Use(state, move.symbol()))) {
          result.embed(state, definitions.apply(move.symbol()), move.target(), budget);
        } else {
          result.add(state, move.symbol(), move.target());
        }
      }
    }
    return result;
  }

  /**
   * Sorts the forms of a nonterminal A into {@code δ}, {@code β A}, {@code A γ} and {@code A α A},
   * and gives the paths from <i>before</i> to <i>after</i> over these edges:
   *
   * <pre>
   * before -β-> before    before -δ-> after    after -γ-> after    after -α-> before
   * </pre>
   *
   * <p>If A derives the old forms, it derives the new ones: by induction on the path, A derives
   * {@code u A} for each u that leads to <i>before</i>, and w for each w that leads to
   * <i>after</i>. And an old form becomes a new one when the A at either end is replaced by a new
   * form.
   */
  Forms looping(int nonterminal) {
    Forms result = empty(2 + size());
    int before = 0;
    int after = 1;
    int copy = 2;
    result.accepting.add(after);
    if (accepting.contains(0)) {
      result.add(before, NOTHING, after);
    }
    for (int state = 0; state < size(); state++) {
      for (Move move : moves.get(state)) {
        Proof.Flaw.unless(
            move.symbol() != NOTHING, "a move that reads nothing hides the ends of a form");
        boolean isOwn = move.symbol() == nonterminal;
        List<Integer> sources = new ArrayList<>(List.of(copy + state));
        if (state == 0 && isOwn) {
          result.add(after, NOTHING, copy + move.target());
        } else if (state == 0) {
          sources.add(before);
        }
        for (int source : sources) {
          result.add(source, move.symbol(), copy + move.target());
          if (accepting.contains(move.target())) {
            result.add(source, isOwn ? NOTHING : move.symbol(), isOwn ? before : after);
          }
        }
      }
    }
    return result;
  }

  /** Whether every move reads a symbol of the grammar and leads to a state. */
  boolean isOver(Cfg cfg) {
    return size() > 0
        && accepting.stream().allMatch(this::isState)
        && moves.stream()
            .flatMap(List::stream)
            .allMatch(
                move ->
                    isState(move.target())
                        && 0 <= move.symbol()
                        && move.symbol() < cfg.symbolCount());
  }

  private boolean isState(int state) {
    return 0 <= state && state < size();
  }

  private static Forms empty(int states) {
    Forms forms = new Forms(new ArrayList<>(), new HashSet<>());
    forms.addStates(states);
    return forms;
  }

  private int addStates(int count) {
    for (int added = 0; added < count; added++) {
      moves.add(new ArrayList<>());
    }
    return size() - count;
  }

  private void add(int from, int symbol, int to) {
    moves.get(from).add(new Move(symbol, to));
  }

  private void embed(int from, Forms inner, int to, Budget budget) {
    int copy = addStates(inner.size());
    add(from, NOTHING, copy);
    for (int state = 0; state < inner.size(); state++) {
      budget.spend(1L + inner.moves.get(state).size());
      for (Move move : inner.moves.get(state)) {
        add(copy + state, move.symbol(), copy + move.target());
      }
      if (inner.accepting.contains(state)) {
        add(copy + state, NOTHING, to);
      }
    }
  }
}
