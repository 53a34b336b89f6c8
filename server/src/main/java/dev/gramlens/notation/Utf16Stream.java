package dev.gramlens.notation;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** A text for ANTLR's lexers, unit by unit, so that a token's indexes are the offsets of a Span. */
public final class Utf16Stream implements CharStream {
  private final String text;
  private int index;

  public Utf16Stream(String text) {
    this.text = text;
  }

  @Override
  public String getText(Interval range) {
    return text.substring(range.a, Math.min(range.b + 1, text.length()));
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int LA(int distance) {
    int at = distance > 0 ? index + distance - 1 : index + distance;
    return at >= 0 && at < text.length() ? text.charAt(at) : EOF;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int offset) {
    index = Math.min(offset, text.length());
  }

  @Override
  public int size() {
    return text.length();
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  /** The whole text. */
  @Override
  public String toString() {
    return text;
  }
}
