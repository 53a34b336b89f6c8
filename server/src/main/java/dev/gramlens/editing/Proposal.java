package dev.gramlens.editing;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text that completion offers. */
public record Proposal(String text, Kind kind) {
  /** What the text stands for. */
  public enum Kind {
    RULE,
    TOKEN,
    FRAGMENT,
    LITERAL,
    MODE,
    CHANNEL,
    UNDEFINED,
    COMMAND,
    DIRECTIVE,
    SETTING
  }

  /** The proposals for a list of words with spaces between them. */
  static Stream<Proposal> words(Kind kind, String words) {
    return Pattern.compile(" ").splitAsStream(words).map(word -> new Proposal(word, kind));
  }
}
