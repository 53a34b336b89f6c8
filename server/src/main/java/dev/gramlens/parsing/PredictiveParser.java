package dev.gramlens.parsing;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;

/**
 * Runs a grammar as a top-down parser with one token of lookahead, as in Table 1 of Creus,
 * Fernández, Godoy and Mamano, "Automatic evaluation of top-down predictive parsing".
 *
 * <p>A choice takes the first alternative that the next token can begin, or can follow if the
 * alternative may be empty. {@code x?} is {@code (x | )}, and a loop goes on while the next token
 * can begin its body. An alternative that has no word is never taken. EOF matches at the end
 * without moving, and is in no tree. A run that would never end, by left recursion or in a loop
 * that reads nothing, rejects where it is.
 */
public final class PredictiveParser {
  /**
   * How a run ended.
   *
   * @param position the number of tokens that were read before it accepted or failed
   * @param expected the terminals that it looked for at that position
   * @param tree present if it accepted
   */
  public record Outcome(int position, Ints expected, Optional<SyntaxTree> tree) {
    public boolean accepted() {
      return tree.isPresent();
    }
  }

  private final PredictiveCode code;
  private final Rule start;
  private final int ruleCount;

  /** A parser for the grammar's start rule. */
  public PredictiveParser(Grammar grammar) {
    this(grammar, grammar.entries().get(0));
  }

  public PredictiveParser(Grammar grammar, String start) {
    this.start = grammar.rule(start).orElseThrow();
    code = new PredictiveCode(grammar, start);
    ruleCount = grammar.rules().size();
  }

  /** Parses a word of terminals without EOF. A negative number is a token that nothing matches. */
  public Outcome parse(Ints word, Budget budget) {
    return new Run(word).toEnd(budget);
  }

  public boolean accepts(Ints word, Budget budget) {
    return parse(word, budget).accepted();
  }

  /** What is left to do. */
  private sealed interface Task {}

  /** {@code lastRound} is the position at which a loop last entered its body. */
  private record Execute(PredictiveCode.Step step, Mark mark, int lastRound) implements Task {}

  /** {@code idleCalls} counts the open calls that began at the same position, {@code from}. */
  private record Return(Rule rule, Mark mark, int from, int idleCalls, GrowingForest caller)
      implements Task {}

  private final class Run {
    private static final int NO_ROUND = -1;
    private final Ints word;
    private final Deque<Task> todo = new ArrayDeque<>();
    private final Deque<Return> calls = new ArrayDeque<>();
    private final BitSet expected = new BitSet();
    private GrowingForest forest = new GrowingForest();
    private int position;

    Run(Ints word) {
      this.word = word;
    }

    Outcome toEnd(Budget budget) {
      boolean alive = call(start, Mark.KEEP);
      while (alive && !todo.isEmpty()) {
        budget.poll();
        Task task = todo.pop();
        if (task instanceof Execute execute) {
          alive = execute(execute);
        } else {
          leave(calls.pop());
        }
      }
      if (alive) {
        expected.set(Terminal.END);
      }
      return new Outcome(
          position,
          Ints.of(expected.stream().toArray()),
          alive && position == word.size() ? Optional.of(forest.finish()) : Optional.empty());
    }

    private boolean execute(Execute task) {
      PredictiveCode.Step step = task.step();
      Mark mark = task.mark();
      if (step instanceof PredictiveCode.Match match) {
        return consume(match.terminals(), mark);
      } else if (step instanceof PredictiveCode.Call call) {
        return call(call.rule(), mark);
      } else if (step instanceof PredictiveCode.Decision decision) {
        return decide(decision, mark);
      } else if (step instanceof PredictiveCode.Block block) {
        for (int index = block.steps().size() - 1; index >= 0; index--) {
          push(block.steps().get(index), mark);
        }
      } else if (step instanceof PredictiveCode.Marked marked) {
        push(marked.operand(), mark.inside(marked.operator()));
      } else if (step instanceof PredictiveCode.State state) {
        push(code.body(state), mark);
      } else if (step instanceof PredictiveCode.Loop loop && sees(loop.first())) {
        todo.push(new Execute(loop, mark, position));
        push(loop.body(), mark);
        return task.lastRound() != position;
      }
      return true;
    }

    private boolean decide(PredictiveCode.Decision decision, Mark mark) {
      for (int index = 0; index < decision.branches().size(); index++) {
        if (sees(decision.lookaheads().get(index))) {
          push(decision.branches().get(index), mark);
          return true;
        }
      }
      return false;
    }

    private boolean consume(BitSet terminals, Mark mark) {
      if (!sees(terminals)) {
        return false;
      }
      if (position < word.size()) {
        switch (mark) {
          case KEEP -> forest.addToken(position);
          case ROOT -> forest.addRoot(position, "");
          case DROP -> {}
        }
        position++;
        expected.clear();
      }
      return true;
    }

    /** A marked call, as in {@code operator^}, works on its caller's forest. */
    private boolean call(Rule rule, Mark mark) {
      Return open = calls.peek();
      int idleCalls = open != null && open.from() == position ? open.idleCalls() + 1 : 1;
      calls.push(new Return(rule, mark, position, idleCalls, forest));
      todo.push(calls.element());
      push(code.body(rule), mark);
      if (mark == Mark.KEEP) {
        forest = new GrowingForest();
      }
      return idleCalls <= ruleCount;
    }

    private void leave(Return call) {
      if (call.mark() == Mark.KEEP) {
        if (call.rule().is(Rule.Trait.TREE_ROOT)) {
          forest.addRoot(SyntaxTree.NO_POSITION, call.rule().name());
        }
        call.caller().addAll(forest);
        forest = call.caller();
      }
    }

    private void push(PredictiveCode.Step step, Mark mark) {
      todo.push(new Execute(step, mark, NO_ROUND));
    }

    private boolean sees(BitSet terminals) {
      int next = position < word.size() ? word.get(position) : Terminal.END;
      if (next >= 0 && terminals.get(next)) {
        return true;
      }
      expected.or(terminals);
      return false;
    }
  }
}
