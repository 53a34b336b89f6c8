package dev.gramlens.comparison.rules;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import dev.gramlens.automata.Dfa;
import dev.gramlens.automata.Recognizer;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import java.util.HashMap;
import java.util.Map;

/**
 * Recognizes those sentential forms of one side that a nonterminal of the other side derives, up to
 * pairing, with definitions nested to a bounded depth. At depth 0 these are the forms of its own
 * definition. A state is a set of stacks of definitions that are being read.
 */
final class Derivable implements Recognizer {
  private static final int NONE = -1;

  /** A state of a nonterminal's definition, and the frame to go on with once it accepts. */
  private record Frame(int symbol, int state, int caller, int depth) {}

  private final Side writer;
  private final Core core;
  private final Cfg written;
  private final Definitions definitions;
  private final int mostDepth;
  private final Budget budget;
  private final Numbering<Frame> frames = new Numbering<>();
  private final Numbering<Ints> states = new Numbering<>();
  private final Map<Integer, Ints> closures = new HashMap<>();

  /** Reads forms of {@code writer} with the other side's member of the pair. */
  Derivable(
      Both<Integer> pair,
      Side writer,
      Core core,
      Both<Definitions> sides,
      int mostDepth,
      Budget budget) {
    this.writer = writer;
    this.core = core;
    this.mostDepth = mostDepth;
    this.budget = budget;
    written = sides.get(writer).cfg();
    definitions = sides.get(writer.other());
    states.of(Ints.of(frames.of(new Frame(pair.get(writer.other()), 0, NONE, 0))));
  }

  @Override
  public int next(int state, int letter) {
    Ints readings = written.isTerminal(letter) ? Ints.of(letter) : core.partners(writer, letter);
    IntArrayList reached = new IntArrayList();
    for (int number : closure(state).array()) {
      budget.poll();
      Frame frame = frames.get(number);
      for (int reading : readings.array()) {
        int target = definition(frame).next(frame.state(), reading);
        if (target != DEAD) {
          reached.add(moved(frame, target));
        }
      }
    }
    return reached.isEmpty() ? DEAD : states.of(Ints.setOf(reached));
  }

  @Override
  public boolean accepts(int state) {
    return closure(state).stream()
        .mapToObj(frames::get)
        .anyMatch(frame -> frame.caller() == NONE && definition(frame).accepts(frame.state()));
  }

  private Dfa definition(Frame frame) {
    return definitions.of(frame.symbol(), budget);
  }

  private int moved(Frame frame, int target) {
    return frames.of(new Frame(frame.symbol(), target, frame.caller(), frame.depth()));
  }

  private Ints closure(int state) {
    return closures.computeIfAbsent(state, this::enterAndLeave);
  }

  private Ints enterAndLeave(int state) {
    IntHashSet seen = new IntHashSet();
    IntArrayList todo = IntArrayList.from(states.get(state).array());
    while (!todo.isEmpty()) {
      int number = todo.removeLast();
      if (!seen.add(number)) {
        continue;
      }
      budget.spend(3);
      Frame frame = frames.get(number);
      Dfa.State moves = definition(frame).states().get(frame.state());
      if (moves.accepts() && frame.caller() != NONE) {
        todo.add(frame.caller());
      }
      for (int index = 0; frame.depth() < mostDepth && index < moves.letters().size(); index++) {
        int symbol = moves.letters().get(index);
        if (!definitions.cfg().isTerminal(symbol)) {
          todo.add(
              frames.of(
                  new Frame(
                      symbol, 0, moved(frame, moves.targets().get(index)), frame.depth() + 1)));
        }
      }
    }
    return Ints.of(seen.toArray());
  }
}
