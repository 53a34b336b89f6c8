package dev.gramlens.workspace;

import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Matches a path against a well-formed glob. It keeps the set of offsets at which the pattern so
 * far can end, so the cost is at most the product of the two lengths. A regular expression, which
 * the JDK would use, backtracks for hours on a pattern such as {@code *a*a*a*a*a*a*a*a*b}.
 */
final class Wildcards {
  private final String glob;
  private final String path;
  private int next;

  private Wildcards(String glob, String path) {
    this.glob = glob;
    this.path = path;
  }

  /** The names in {@code path} are separated by slashes. */
  static boolean match(String glob, String path) {
    BitSet start = new BitSet();
    start.set(0);
    return new Wildcards(glob, path).sequence(start, "").get(path.length());
  }

  private BitSet sequence(BitSet from, String closers) {
    BitSet ends = from;
    while (next < glob.length() && closers.indexOf(glob.charAt(next)) < 0) {
      int written = take();
      ends =
          switch (written) {
            case '*' -> afterRun(ends, skip('*'));
            case '?' -> afterOne(ends, found -> found != '/');
            case '[' -> afterOne(ends, characterClass());
            case '{' -> alternatives(ends);
            default -> {
              int literal = written == '\\' ? take() : written;
              yield afterOne(ends, found -> found == literal);
            }
          };
    }
    return ends;
  }

  private BitSet alternatives(BitSet from) {
    BitSet ends = new BitSet();
    do {
      ends.or(sequence(from, ",}"));
    } while (take() == ',');
    return ends;
  }

  private IntPredicate characterClass() {
    boolean negated = skip('!');
    BitSet members = new BitSet();
    while (!skip(']')) {
      int first = take();
      int last = !glob.startsWith("-]", next) && skip('-') ? take() : first;
      members.set(first, Math.max(first, last) + 1);
    }
    return found -> found != '/' && members.get(found) != negated;
  }

  private BitSet afterOne(BitSet from, IntPredicate fits) {
    BitSet ends = new BitSet();
    from.stream()
        .filter(at -> at < path.length() && fits.test(path.codePointAt(at)))
        .forEach(at -> ends.set(path.offsetByCodePoints(at, 1)));
    return ends;
  }

  private BitSet afterRun(BitSet from, boolean acrossFolders) {
    BitSet ends = (BitSet) from.clone();
    for (int at = 0; at < path.length(); at++) {
      if (ends.get(at) && (acrossFolders || path.charAt(at) != '/')) {
        ends.set(at + 1);
      }
    }
    return ends;
  }

  private int take() {
    int taken = glob.codePointAt(next);
    next += Character.charCount(taken);
    return taken;
  }

  private boolean skip(char wanted) {
    boolean there = next < glob.length() && glob.charAt(next) == wanted;
    if (there) {
      next++;
    }
    return there;
  }
}
