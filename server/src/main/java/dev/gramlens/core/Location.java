package dev.gramlens.core;

/** A span in one version of one text. */
public record Location(Source source, Span span) {
  public static final Location NOWHERE = new Location(new Source("", ""), new Span(0, 0));

  private static final int EXCERPT_LENGTH = 60;

  public Position start() {
    return source.position(span.start());
  }

  public Position end() {
    return source.position(span.end());
  }

  public boolean isIn(String uri) {
    return source.uri().equals(uri);
  }

  /** The text at this place, on one line and short enough to quote in a message. */
  public String excerpt() {
    return Words.shorten(source.text(span).strip().replaceAll("\\s+", " "), EXCERPT_LENGTH);
  }
}
