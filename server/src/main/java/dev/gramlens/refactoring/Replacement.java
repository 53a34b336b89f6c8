package dev.gramlens.refactoring;

import dev.gramlens.core.Span;
import java.util.List;

/** New text for one span. */
public record Replacement(Span span, String text) {
  /** The text after replacements that are in its order and do not overlap. */
  public static String apply(String text, List<Replacement> replacements) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Replacement replacement : replacements) {
      result.append(text, copied, replacement.span().start()).append(replacement.text());
      copied = replacement.span().end();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
