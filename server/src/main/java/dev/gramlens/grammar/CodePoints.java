package dev.gramlens.grammar;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Sets of Unicode code points. */
public final class CodePoints {
  /** The order in which people like to see characters in an example. */
  private static final String READABLE =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890_-+.,:;=*/<>()[]{}!?#$%&@^|~'\"`\\"
          + " \n"
          + "\t\r";

  private CodePoints() {}

  public static IntervalSet allBut(IntervalSet excluded) {
    return IntervalSet.of(0, Character.MAX_CODE_POINT).subtract(excluded);
  }

  /**
   * What a range matches where ANTLR ignores case. It maps only the two ends, and leaves the range
   * as it is unless they are of one case and their other forms are equally far apart.
   */
  public static IntervalSet inEitherCase(int from, int to) {
    int lowerFrom = Character.toLowerCase(from);
    int lowerTo = Character.toLowerCase(to);
    int upperFrom = Character.toUpperCase(from);
    int upperTo = Character.toUpperCase(to);
    if ((lowerFrom == from) != (lowerTo == to) || lowerTo - lowerFrom != upperTo - upperFrom) {
      return IntervalSet.of(from, to);
    }
    return IntervalSet.of(lowerFrom, lowerTo).or(IntervalSet.of(upperFrom, upperTo));
  }

  /** The union of ranges. Adding them to a set one by one would take quadratic time. */
  public static IntervalSet union(List<Interval> ranges) {
    List<Interval> merged = new ArrayList<>();
    for (Interval range :
        ranges.stream().sorted(Comparator.comparingInt(each -> each.a)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && range.a <= merged.get(last).b + 1) {
        merged.set(last, merged.get(last).union(range));
      } else {
        merged.add(range);
      }
    }
    return new IntervalSet(merged);
  }

  /** The member of a non-empty set that reads best in an example. */
  public static int mostReadable(IntervalSet set) {
    for (int i = 0; i < READABLE.length(); i++) {
      if (set.contains(READABLE.charAt(i))) {
        return READABLE.charAt(i);
      }
    }
    int best = set.getMinElement();
    for (Interval range : set.getIntervals()) {
      for (int candidate : new int[] {range.a, 0xE0, 0xE000, range.b}) {
        if (range.a <= candidate && candidate <= range.b && rank(candidate) < rank(best)) {
          best = candidate;
        }
      }
    }
    return best;
  }

  /** Orders code points from the most readable to those that no file can hold. */
  public static int rank(int codePoint) {
    int known = READABLE.indexOf(codePoint);
    if (known >= 0) {
      return known;
    }
    int group = isSurrogate(codePoint) ? 3 : Character.isISOControl(codePoint) ? 2 : 1;
    return group * (Character.MAX_CODE_POINT + 1) + codePoint;
  }

  public static boolean isSurrogate(int codePoint) {
    return Character.MIN_SURROGATE <= codePoint && codePoint <= Character.MAX_SURROGATE;
  }

  /** The coarsest disjoint classes such that each given set is a union of classes. */
  public static List<IntervalSet> partition(Collection<IntervalSet> sets) {
    // At each bound, the sets that begin or end there.
    TreeMap<Integer, IntArrayList> toggles = new TreeMap<>();
    int number = 0;
    for (IntervalSet set : sets) {
      for (Interval range : set.getIntervals()) {
        toggles.computeIfAbsent(range.a, at -> new IntArrayList()).add(number);
        toggles.computeIfAbsent(range.b + 1, at -> new IntArrayList()).add(number);
      }
      number++;
    }
    Map<Ints, List<Interval>> classes = new LinkedHashMap<>();
    // Sparse, because a file can have as many sets as characters.
    Set<Integer> inside = new TreeSet<>();
    int from = 0;
    for (Map.Entry<Integer, IntArrayList> bound : toggles.entrySet()) {
      Budget.checkpoint();
      if (!inside.isEmpty()) {
        classes
            .computeIfAbsent(
                Ints.of(inside.stream().mapToInt(set -> set).toArray()), key -> new ArrayList<>())
            .add(Interval.of(from, bound.getKey() - 1));
      }
      for (int set : bound.getValue().toArray()) {
        if (!inside.remove(set)) {
          inside.add(set);
        }
      }
      from = bound.getKey();
    }
    return classes.values().stream().map(IntervalSet::new).toList();
  }
}
