package dev.gramlens.lexing.spelling;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Acceptor;
import dev.gramlens.grammar.Expr;
import dev.gramlens.lexing.Modes;
import dev.gramlens.lexing.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The sequences of tokens that a lexer's modes allow, as a deterministic automaton. A state is the
 * set of mode stacks that the tokens so far can lead to, through any lexemes that are dropped. Only
 * the top of a stack is remembered, and a sequence that pops below it is not accepted.
 */
final class ModeAutomaton {
  private static final int DEEPEST_STACK = 4;

  /** A restricted grammar can be this many times as large as the original, or more. */
  private static final int MOST_STATES = 32;

  private final Lexicon lexicon;
  private final int depth;
  private final Budget budget;

  private ModeAutomaton(Lexicon lexicon, int depth, Budget budget) {
    this.lexicon = lexicon;
    this.depth = depth;
    this.budget = budget;
  }

  /** The automaton with the deepest stacks that is still small, if there is one. */
  static Optional<Acceptor> of(Lexicon lexicon, Budget budget) {
    Optional<Acceptor> acceptor = Optional.empty();
    for (int depth = DEEPEST_STACK; depth > 0 && acceptor.isEmpty(); depth--) {
      acceptor =
          new ModeAutomaton(lexicon, depth, budget)
              .build(depth > 2 ? MOST_STATES : 4 * MOST_STATES);
    }
    return acceptor;
  }

  private Optional<Acceptor> build(int mostStates) {
    Numbering<Set<Ints>> sets = new Numbering<>();
    sets.of(closure(Set.of(Ints.of(Modes.INITIAL.current()))));
    Map<Set<Ints>, Integer> closed = new HashMap<>();
    List<Acceptor.State> states = new ArrayList<>();
    while (states.size() < sets.size() && sets.size() <= mostStates) {
      List<Acceptor.Move> moves = new ArrayList<>();
      successors(sets.get(states.size()))
          .forEach(
              (terminal, stacks) ->
                  moves.add(
                      new Acceptor.Move(
                          terminal, closed.computeIfAbsent(stacks, key -> sets.of(closure(key))))));
      states.add(new Acceptor.State(true, moves));
    }
    return states.size() == sets.size() ? Optional.of(new Acceptor(states)) : Optional.empty();
  }

  private Map<Integer, Set<Ints>> successors(Set<Ints> stacks) {
    Map<Integer, Set<Ints>> successors = new TreeMap<>();
    for (Ints stack : stacks) {
      lexicon
          .mode(stack.last(), budget)
          .emitting()
          .forEach(
              (terminal, outcomes) -> {
                for (Outcome outcome : outcomes) {
                  after(stack, outcome)
                      .ifPresent(
                          next ->
                              successors
                                  .computeIfAbsent(terminal, key -> new HashSet<>())
                                  .add(next));
                }
              });
    }
    return successors;
  }

  private Set<Ints> closure(Set<Ints> stacks) {
    Set<Ints> reached = new HashSet<>(stacks);
    Deque<Ints> todo = new ArrayDeque<>(stacks);
    while (!todo.isEmpty()) {
      Ints stack = todo.remove();
      for (Outcome outcome : lexicon.mode(stack.last(), budget).silent()) {
        after(stack, outcome).filter(reached::add).ifPresent(todo::add);
      }
    }
    return reached;
  }

  private Optional<Ints> after(Ints before, Outcome outcome) {
    budget.spend(2);
    Ints stack = before;
    for (Outcome.ModeChange change : outcome.modeChanges()) {
      Ints kept =
          change.kind() == Expr.Note.Kind.PUSH_MODE ? stack : stack.slice(0, stack.size() - 1);
      stack = change.kind() == Expr.Note.Kind.POP_MODE ? kept : kept.append(change.mode());
      if (stack.isEmpty() || stack.last() < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(stack.size() > depth ? stack.from(stack.size() - depth) : stack);
  }
}
