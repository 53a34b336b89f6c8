package dev.gramlens.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.IntArrayList;
import java.net.URLDecoder;
import java.util.Arrays;

/** An immutable text and its URI. All conversion between offsets and positions happens here. */
public final class Source {
  private final String uri;
  private final String text;
  private final boolean guessed;
  private final Lazy<int[]> lineStarts = new Lazy<>(this::findLineStarts);

  public Source(String uri, String text) {
    this(uri, text, false);
  }

  public Source(String uri, String text, boolean guessed) {
    this.uri = uri;
    this.text = text;
    this.guessed = guessed;
  }

  /** Whether the encoding had to be guessed, so that only the ASCII in the text is certain. */
  public boolean isGuessed() {
    return guessed;
  }

  public String uri() {
    return uri;
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** The last segment of the URI, percent-decoded. */
  public String fileName() {
    // Not all clients encode a '#', a '?' or a '%' in the name of a file.
    String path = uri.startsWith("file:") ? uri : uri.split("[?#]", 2)[0];
    String name = path.substring(path.lastIndexOf('/') + 1);
    return URLDecoder.decode(
        name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  public Location at(Span span) {
    return new Location(this, span);
  }

  public Position position(int offset) {
    int[] starts = lineStarts.get();
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - starts[line]);
  }

  /** The offset of a position. One past the end of its line, or of the text, means that end. */
  public int offset(Position position) {
    if (position.line() < 0) {
      return 0;
    }
    if (position.line() >= lineStarts.get().length) {
      return text.length();
    }
    Span line = line(position.line());
    return line.start() + Math.max(0, Math.min(position.character(), line.length()));
  }

  /** The span of a line, without its line end. */
  public Span line(int line) {
    int[] starts = lineStarts.get();
    int end = line + 1 < starts.length ? starts[line + 1] : text.length();
    while (end > starts[line] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return new Span(starts[line], end);
  }

  private int[] findLineStarts() {
    IntArrayList starts = IntArrayList.from(0);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        starts.add(at + 1);
      }
    }
    return starts.toArray();
  }
}
