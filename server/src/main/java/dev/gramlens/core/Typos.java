package dev.gramlens.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Typos {
  private static final int LONGEST_NAME = 200;

  private static final int MOST_COMPARISONS = 4_000_000;

  private Typos() {}

  /**
   * How many names it is worth looking up among so many candidates: each costs a pass over them.
   */
  public static int affordable(int candidates) {
    return MOST_COMPARISONS / Math.max(1, candidates);
  }

  /** The first of the nearest candidates, allowing more slips in a longer name. */
  public static Optional<String> nearest(String name, Collection<String> candidates) {
    return nearest(name, candidates, Math.min(3, (name.length() + 1) / 4));
  }

  /** The first of the nearest candidates within {@code slips} edits. Letter case costs nothing. */
  public static Optional<String> nearest(String name, Collection<String> candidates, int slips) {
    String lower = name.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = slips + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) < bestDistance
          && name.length() <= LONGEST_NAME
          && !candidate.equals(name)) {
        Budget.checkpoint();
        int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
        if (distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The clause to end a message with, or nothing when no candidate is near. */
  public static String suggestion(String name, Collection<String> candidates) {
    return nearest(name, candidates).map(meant -> "; did you mean '" + meant + "'?").orElse("");
  }

  /** Edit distance in which swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[] twoUp = new int[b.length() + 1];
    int[] up = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    Arrays.setAll(up, column -> column);
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = up[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(up[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoUp[j - 2] + 1);
        }
      }
      int[] spare = twoUp;
      twoUp = up;
      up = row;
      row = spare;
    }
    return up[b.length()];
  }
}
