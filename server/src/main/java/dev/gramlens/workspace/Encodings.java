package dev.gramlens.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gramlens.core.InputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells the encoding of a grammar from its bytes. A byte order mark settles it. Without one, zero
 * bytes point to UTF-16 or UTF-32, as every notation is mostly ASCII. The rest is UTF-8, and a byte
 * that does not fit there is taken for Windows-1252, the only step that is a guess.
 */
final class Encodings {
  private static final String MARK = "\uFEFF";
  private static final Charset LEGACY = Charset.forName("windows-1252");

  /** The mark of UTF-32LE starts with that of UTF-16LE, so the order matters. */
  private static final List<Charset> WIDE =
      Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE").map(Charset::forName).toList();

  /** What a grammar that was typed into a word processor starts with. */
  private static final Map<String, String> DOCUMENTS =
      Map.of(
          "{\\rtf",
          "rich text (RTF)",
          "%PDF-",
          "a PDF document",
          "PK\3\4",
          "a Word document or another ZIP archive");

  /** In compressed data one byte in ten is a control character, and in programs far more. */
  private static final double MOST_CONTROLS = 0.03;

  private Encodings() {}

  /** The text without its mark. The message of an {@link InputException} starts with "it". */
  static Decoded decode(byte[] bytes) {
    DOCUMENTS.forEach(
        (start, kind) -> {
          if (startsWith(bytes, start.getBytes(UTF_8))) {
            throw new InputException("it is " + kind + "; save it as plain text");
          }
        });
    Decoded decoded =
        marked(bytes)
            .or(() -> unmarked(bytes))
            .map(text -> new Decoded(text, false))
            .orElseGet(() -> narrow(bytes));
    String text = trimmed(decoded.text());
    if (isBinary(text) || (decoded.guessed() && text.indexOf('\0') >= 0)) {
      throw new InputException("it is a binary file, not text");
    }
    return new Decoded(text, decoded.guessed());
  }

  private static Optional<String> marked(byte[] bytes) {
    return WIDE.stream()
        .filter(charset -> startsWith(bytes, MARK.getBytes(charset)))
        .findFirst()
        .map(
            charset ->
                strictly(bytes, charset)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "it starts as "
                                    + charset
                                    + " but does not go on so; save it as UTF-8")));
  }

  private static Optional<String> unmarked(byte[] bytes) {
    if (IntStream.range(0, bytes.length).noneMatch(at -> bytes[at] == 0)) {
      return Optional.empty();
    }
    return WIDE.stream()
        .flatMap(charset -> strictly(bytes, charset).stream())
        .filter(text -> !isBinary(text) && asciiShare(text) > 0.25)
        .max(Comparator.comparingDouble(Encodings::asciiShare));
  }

  /** Whether the character may have come from a guess, in a text that holds any. */
  static boolean mayBeGuess(int character) {
    return character >= 0x80
        && (character == '\uFFFD' || LEGACY.newEncoder().canEncode(Character.toString(character)));
  }

  /** A file that is mostly UTF-8 stays so around the stray bytes that another editor has left. */
  private static Decoded narrow(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    int strays = 0;
    while (decoder.decode(input, output, true).isError()) {
      output.put(new String(new byte[] {input.get()}, LEGACY));
      strays++;
    }
    String text = output.flip().toString();
    boolean mostlyUtf8 =
        strays == 0
            || text.startsWith(MARK)
            || text.codePoints().filter(c -> c >= 0x80).count() > 2L * strays;
    return new Decoded(mostlyUtf8 ? text : new String(bytes, LEGACY), strays > 0);
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException malformed) {
      return Optional.empty();
    }
  }

  /** Without marks at the start, and without the Ctrl-Z that ends a file from DOS. */
  private static String trimmed(String text) {
    int start = 0;
    while (text.startsWith(MARK, start)) {
      start++;
    }
    int end = text.stripTrailing().length();
    while (end > start && text.charAt(end - 1) == '\u001A') {
      end--;
    }
    return text.substring(start, text.startsWith("\u001A", end) ? end : text.length());
  }

  private static boolean isBinary(String text) {
    long controls = text.chars().filter(c -> c < ' ' && "\t\n\u000B\f\r".indexOf(c) < 0).count();
    return controls > Math.max(1, MOST_CONTROLS * text.length());
  }

  private static double asciiShare(String text) {
    return text.chars().filter(c -> c > 0 && c < 0x80).count() / (double) text.length();
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
