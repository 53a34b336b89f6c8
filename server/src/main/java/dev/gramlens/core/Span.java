package dev.gramlens.core;

/** A half-open range of UTF-16 offsets in a text. */
public record Span(int start, int end) {
  public Span moved(int distance) {
    return new Span(start + distance, end + distance);
  }

  /** The span from the start of this one to the end of {@code last}. */
  public Span through(Span last) {
    return new Span(start, last.end);
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  public int length() {
    return end - start;
  }
}
