package dev.gramlens.automata;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Numbering;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moore's algorithm: states start in one block, and are parted while they differ in acceptance, in
 * their letters or in the blocks that these lead to. A missing move differs from every move, which
 * is right because every target leads to acceptance.
 */
final class Minimization {
  private Minimization() {}

  /** Blocks are numbered by their first states, so a breadth-first numbering stays one. */
  static Dfa of(List<Dfa.State> states, Budget budget) {
    int[] blocks = new int[states.size()];
    for (int count = 1; ; ) {
      int[] previous = blocks.clone();
      Numbering<Dfa.State> distinct = new Numbering<>();
      for (int number = 0; number < states.size(); number++) {
        Dfa.State state = states.get(number);
        budget.spend(1L + state.letters().size() / 4);
        blocks[number] =
            distinct.of(
                new Dfa.State(
                    state.accepts(),
                    state.letters(),
                    state.targets().map(target -> previous[target])));
      }
      if (distinct.size() == count) {
        return new Dfa(IntStream.range(0, count).mapToObj(distinct::get).toList());
      }
      count = distinct.size();
    }
  }
}
