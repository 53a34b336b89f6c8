package dev.gramlens.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds where a pattern next occurs. It remembers its last answer, so a scanner that asks at every
 * step reads the text once, and not once for each step.
 */
public final class NextMatch {
  private final Matcher matcher;
  private final int length;
  private int askedFrom;
  private int found = -1;

  public NextMatch(Pattern pattern, String text) {
    matcher = pattern.matcher(text);
    length = text.length();
  }

  /** The start of the first match at or after {@code offset}, or else the length of the text. */
  public int from(int offset) {
    if (offset < askedFrom || offset > found) {
      askedFrom = offset;
      found = matcher.find(offset) ? matcher.start() : length;
    }
    return found;
  }
}
