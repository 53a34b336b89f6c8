package dev.gramlens.lexing;

import static java.util.Objects.requireNonNull;

import dev.gramlens.grammar.CodePoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;

/** The classes of characters that no set of a lexer tells apart, numbered from 0. */
final class Alphabet {
  private static final int TABULATED = 128;

  private final List<IntervalSet> classes;
  private final NavigableMap<Integer, Integer> classFrom = new TreeMap<>();
  private final int[] tabulated = new int[TABULATED];
  private final List<BitSet> classesOfSet;
  private final Map<BitSet, IntervalSet> unions = new ConcurrentHashMap<>();

  Alphabet(List<IntervalSet> sets) {
    classes =
        CodePoints.partition(
            Stream.concat(sets.stream(), Stream.of(IntervalSet.of(0, Character.MAX_CODE_POINT)))
                .toList());
    for (int number = 0; number < classes.size(); number++) {
      for (Interval range : classes.get(number).getIntervals()) {
        classFrom.put(range.a, number);
      }
    }
    Arrays.setAll(tabulated, this::search);
    classesOfSet = sets.stream().map(this::classesWithin).toList();
  }

  int size() {
    return classes.size();
  }

  int classOf(int codePoint) {
    return codePoint < TABULATED ? tabulated[codePoint] : search(codePoint);
  }

  /** The classes that make up the set with the given index. Do not change them. */
  BitSet classesOf(int set) {
    return classesOfSet.get(set);
  }

  /** The characters of some classes. Neither the argument nor the result may change afterwards. */
  IntervalSet characters(BitSet numbers) {
    return unions.computeIfAbsent(numbers, this::union);
  }

  /**
   * One pass over the ranges in order. Adding class to class is quadratic on Unicode categories.
   */
  private IntervalSet union(BitSet numbers) {
    List<Interval> ranges = new ArrayList<>();
    int from = -1;
    for (Map.Entry<Integer, Integer> range : classFrom.entrySet()) {
      boolean isInside = numbers.get(range.getValue());
      if (isInside && from < 0) {
        from = range.getKey();
      } else if (!isInside && from >= 0) {
        ranges.add(Interval.of(from, range.getKey() - 1));
        from = -1;
      }
    }
    if (from >= 0) {
      ranges.add(Interval.of(from, Character.MAX_CODE_POINT));
    }
    return new FixedSet(ranges);
  }

  /**
   * The coarsest groups of classes that the given sets do not tell apart, and that some of them
   * hold.
   */
  List<BitSet> groups(BitSet sets) {
    BitSet all = new BitSet();
    sets.stream().forEach(set -> all.or(classesOf(set)));
    List<BitSet> groups = new ArrayList<>(all.isEmpty() ? List.of() : List.of(all));
    sets.stream().forEach(set -> split(groups, classesOf(set)));
    return groups;
  }

  private static void split(List<BitSet> groups, BitSet by) {
    for (int index = groups.size() - 1; index >= 0; index--) {
      BitSet group = groups.get(index);
      if (group.intersects(by)) {
        BitSet outside = (BitSet) group.clone();
        outside.andNot(by);
        if (!outside.isEmpty()) {
          group.and(by);
          groups.add(outside);
        }
      }
    }
  }

  private int search(int codePoint) {
    return requireNonNull(classFrom.floorEntry(codePoint)).getValue();
  }

  private BitSet classesWithin(IntervalSet set) {
    BitSet within = new BitSet();
    for (Interval range : set.getIntervals()) {
      classFrom.subMap(range.a, true, range.b, true).values().forEach(within::set);
    }
    return within;
  }

  /**
   * A set that never changes, and so hashes its ranges only once. Walks look up sets at every
   * state.
   */
  private static final class FixedSet extends IntervalSet {
    private final int hash;

    FixedSet(List<Interval> ranges) {
      super(ranges);
      setReadonly(true);
      hash = super.hashCode();
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
