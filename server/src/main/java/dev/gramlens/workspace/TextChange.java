package dev.gramlens.workspace;

import dev.gramlens.core.Position;
import dev.gramlens.core.Source;
import org.jspecify.annotations.Nullable;

/** Replaces the text between two positions, or all of the text if they are missing. */
public record TextChange(@Nullable Position start, @Nullable Position end, String text) {
  public static TextChange whole(String text) {
    return new TextChange(null, null, text);
  }

  Source applyTo(Source source) {
    if (start == null || end == null) {
      return new Source(source.uri(), text);
    }
    int from = Math.min(source.offset(start), source.offset(end));
    int to = Math.max(source.offset(start), source.offset(end));
    String old = source.text();
    return new Source(source.uri(), old.substring(0, from) + text + old.substring(to));
  }
}
