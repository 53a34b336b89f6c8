package dev.gramlens.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts the input into the bodies of messages. LSP4J's own reader stops in the middle of a long body
 * that it cannot parse, and then takes the rest for the header of the next message.
 */
final class Frames {
  /** Room for a request with two texts of the largest size, with their escapes. */
  private static final int MOST_BODY_BYTES = 4 * Limits.FILE_BYTES;

  private static final int MOST_HEADER_BYTES = 4096;
  private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length: *(\\d{1,18})\\s");

  private final InputStream in;

  Frames(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /**
   * The next body.
   *
   * @throws InputException if this frame is faulty; the next one can still be read
   * @throws EOFException at the end of the input
   */
  String next() throws IOException {
    Matcher header = LENGTH.matcher(header());
    if (!header.find()) {
      throw new InputException("its header has no Content-Length");
    }
    long length = Long.parseLong(header.group(1));
    if (length > MOST_BODY_BYTES) {
      for (long left = length; left > 0; left--) {
        nextByte();
      }
      throw new InputException("it is longer than " + (MOST_BODY_BYTES >> 20) + " MB");
    }
    byte[] body = in.readNBytes((int) length);
    if (body.length < length) {
      throw new EOFException();
    }
    return new String(body, UTF_8);
  }

  /** The text up to an empty line. Its end is what counts, as a stray body may come before it. */
  private String header() throws IOException {
    StringBuilder header = new StringBuilder();
    int lineEnds = 0;
    while (lineEnds < 2) {
      char next = nextByte();
      if (next != '\r') {
        lineEnds = next == '\n' ? lineEnds + 1 : 0;
      }
      header.append(next);
      if (header.length() > 2 * MOST_HEADER_BYTES) {
        header.delete(0, MOST_HEADER_BYTES);
      }
    }
    return header.toString();
  }

  private char nextByte() throws IOException {
    int next = in.read();
    if (next < 0) {
      throw new EOFException();
    }
    return (char) next;
  }
}
