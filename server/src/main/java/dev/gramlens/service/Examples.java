package dev.gramlens.service;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import dev.gramlens.synthesis.GramText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Accepted and rejected lists of tokens. As a file, each line has {@code +} or {@code -} and then
 * tokens.
 */
public record Examples(List<List<String>> accept, List<List<String>> reject) {
  /** Reads the text of a file; an {@link InputException} names the line that is wrong. */
  public static Examples parse(String fileName, String text) {
    Examples examples = new Examples(new ArrayList<>(), new ArrayList<>());
    Map<List<String>, Integer> acceptedOn = new HashMap<>();
    Map<List<String>, Integer> rejectedOn = new HashMap<>();
    List<String> lines = text.lines().map(String::strip).toList();
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String place = fileName + ":" + number;
      List<String> words = List.of(line.split("(?U)\\s+"));
      boolean accepted = words.get(0).equals("+");
      if (!accepted && !words.get(0).equals("-")) {
        throw new InputException(
            place
                + ": start the line with '+ ' to accept its tokens, '- ' to reject them, or '#' for"
                + " a comment");
      }
      List<String> tokens = checked(place, words.subList(1, words.size()));
      Integer opposite = (accepted ? rejectedOn : acceptedOn).get(tokens);
      if (opposite != null) {
        throw new InputException(
            place
                + ": this example is both accepted and rejected; remove it here or on line "
                + opposite);
      }
      (accepted ? acceptedOn : rejectedOn).putIfAbsent(tokens, number);
      (accepted ? examples.accept() : examples.reject()).add(tokens);
    }
    return examples;
  }

  /** The tokens of one example, without their quotes. */
  static List<String> checked(String place, List<String> tokens) {
    if (tokens.size() > Limits.EXAMPLE_TOKENS) {
      throw new InputException(
          place
              + ": an example may have "
              + Limits.EXAMPLE_TOKENS
              + " tokens, but this has "
              + tokens.size());
    }
    List<String> bare =
        tokens.stream()
            .filter(token -> !token.equals("\"\"") && !token.equals("ε"))
            .map(token -> token.replaceFirst("^(['\"])(.+)\\1$", "$2"))
            .toList();
    try {
      bare.forEach(token -> GramText.token(token, Set.of()));
    } catch (InputException unwritable) {
      throw new InputException(place + ": " + unwritable.getMessage());
    }
    return bare;
  }
}
