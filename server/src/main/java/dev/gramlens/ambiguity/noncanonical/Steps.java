package dev.gramlens.ambiguity.noncanonical;

import dev.gramlens.ambiguity.noncanonical.PositionAutomaton.Call;
import dev.gramlens.ambiguity.noncanonical.PositionAutomaton.Frame;
import dev.gramlens.ambiguity.noncanonical.PositionAutomaton.Step;
import dev.gramlens.core.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The steps of a {@link PositionAutomaton} by number, and which can follow which. Steps that read
 * the same symbol have adjacent numbers, and among them so do those that differ only in context.
 * The sets are shared: do not change them.
 */
final class Steps {
  /** The numbers from {@code from} up to but not including {@code to}. */
  record Range(int from, int to) {
    static final Range EMPTY = new Range(0, 0);

    boolean isEmpty() {
      return from == to;
    }

    /** The bits of this range in one word of a bit set. */
    long mask(int word) {
      int low = Math.max(from - word * Long.SIZE, 0);
      int high = Math.min(to - word * Long.SIZE, Long.SIZE);
      return low >= high ? 0 : -1L >>> (Long.SIZE - (high - low)) << low;
    }
  }

  private static final BitSet NONE = new BitSet();
  private static final Comparator<Step> BY_SYMBOL = Comparator.comparingInt(Step::symbol);
  private static final Comparator<Step> BY_ITEM =
      BY_SYMBOL
          .thenComparingInt(step -> step.frame().production().id())
          .thenComparingInt(Step::index)
          .thenComparing(Step::opening);

  private final List<Step> steps;
  private final Range[] sameSymbol;
  private final Range[] sameItem;
  private final BitSet[] firstFrom;
  private final BitSet[] staying;
  private final BitSet[] leaving;

  Steps(PositionAutomaton automaton, Budget budget) {
    steps = automaton.steps().stream().sorted(BY_ITEM).toList();
    sameSymbol = runs(BY_SYMBOL);
    sameItem = runs(BY_ITEM);
    budget.spend(automaton.placeCount() * costOfSet());
    firstFrom = new BitSet[automaton.placeCount()];
    Arrays.setAll(firstFrom, place -> new BitSet(0));
    int[] numberAt = new int[firstFrom.length];
    Arrays.fill(numberAt, -1);
    for (int number = 0; number < count(); number++) {
      firstFrom[get(number).from()].set(number);
      numberAt[get(number).from()] = number;
    }
    automaton.edges().gather(firstFrom);
    staying = new BitSet[count()];
    leaving = new BitSet[count()];
    for (int number = 0; number < count(); number++) {
      budget.spend(costOfSet());
      divideSuccessors(number, automaton, numberAt);
    }
  }

  int count() {
    return steps.size();
  }

  Step get(int number) {
    return steps.get(number);
  }

  Range sameSymbol(int step) {
    return sameSymbol[step];
  }

  /** The steps that differ from this one in context only. */
  Range sameItem(int step) {
    return sameItem[step];
  }

  /** The steps that a path from the place can take first. */
  BitSet firstFrom(int place) {
    return firstFrom[place];
  }

  BitSet after(int step) {
    return firstFrom[get(step).to()];
  }

  /** The steps that can come next without finishing the step's production. */
  BitSet staying(int step) {
    return staying[step];
  }

  /** The steps that can come next once the step's production is finished. */
  BitSet leaving(int step) {
    return leaving[step];
  }

  /** What one operation on a set of steps takes from a budget. */
  long costOfSet() {
    return 1L + count() / 2048;
  }

  private void divideSuccessors(int number, PositionAutomaton automaton, int[] numberAt) {
    Frame frame = get(number).frame();
    int next = get(number).index() + 1;
    int size = frame.production().size();
    if (!IntStream.range(next, size)
        .map(frame.production()::symbol)
        .allMatch(automaton::isNullable)) {
      staying[number] = after(number);
      leaving[number] = NONE;
      return;
    }
    staying[number] = new BitSet(0);
    leaving[number] = firstFrom[frame.exit()];
    for (int index = next; index < size; index++) {
      int leaf = numberAt[frame.place(index, false)];
      Call callee = frame.callees()[index];
      if (leaf >= 0 && callee != null) {
        staying[number].set(leaf);
        staying[number].or(firstFrom[callee.entrance()]);
      }
    }
  }

  private Range[] runs(Comparator<Step> order) {
    Range[] runs = new Range[count()];
    int from = 0;
    for (int to = 1; to <= count(); to++) {
      if (to == count() || order.compare(get(from), get(to)) != 0) {
        Arrays.fill(runs, from, to, new Range(from, to));
        from = to;
      }
    }
    return runs;
  }
}
