package dev.gramlens.editing;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Location;
import dev.gramlens.core.Words;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a hover shows.
 *
 * @param code the definition as it is written, with its comment
 */
public record Card(Location place, String code, List<Fact> facts) {
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  /**
   * One line.
   *
   * @param quotes text from the grammar, which is never read as markup
   * @param remark fixed words that follow them
   */
  public record Fact(String label, List<String> quotes, String remark) {
    static Fact of(String label, String remark) {
      return new Fact(label, List.of(), remark);
    }

    private String line(UnaryOperator<String> quote) {
      return label
          + ": "
          + Stream.concat(quotes.stream().map(Words::visible).map(quote), Stream.of(remark))
              .collect(joining(" "))
              .strip();
    }
  }

  public String markdown() {
    String fence = fence(code, 3);
    return ((code.isEmpty() ? "" : fence + "\n" + code + "\n" + fence + "\n\n")
            + facts.stream().map(fact -> "- " + fact.line(Card::inline)).collect(joining("\n")))
        .strip();
  }

  public String plainText() {
    return (code
            + "\n\n"
            + facts.stream()
                .map(fact -> fact.line(UnaryOperator.identity()))
                .collect(joining("\n")))
        .strip();
  }

  private static String inline(String text) {
    String fence = fence(text, 1);
    String padding = text.contains("`") || (!text.isBlank() && text.startsWith(" ")) ? " " : "";
    return fence + padding + text + padding + fence;
  }

  /** Longer than any run of backticks in the text, so that the text cannot close it. */
  private static String fence(String text, int least) {
    return "`"
        .repeat(
            BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.group().length() + 1)
                .reduce(least, Math::max));
  }
}
