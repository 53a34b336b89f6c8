package dev.gramlens.lexing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded lexer grammars that use all of ANTLR's lexing, over a few characters. */
final class RandomLexers {
  private static final List<String> CHARACTERS =
      List.of("a", "a", "b", "b", "c", "A", "B", "_", "é", "É", "😀");
  private static final List<String> ATOMS =
      List.of(
          "'a'",
          "'b'",
          "'c'",
          "'ab'",
          "'B'",
          "[ab]",
          "[a-c]",
          "[A-b]",
          "[@A-Z]",
          "'a'..'b'",
          "~'a'",
          "~[bc]",
          ".",
          "'é'",
          "[\\p{Lu}]",
          "'\\u{1F600}'",
          "F",
          "F");
  private static final List<String> OPERATORS =
      List.of("", "", "", "", "?", "*", "+", "??", "*?", "+?");
  private static final List<String> COMMANDS =
      List.of(
          "skip",
          "more",
          "channel(HIDDEN)",
          "type(T)",
          "pushMode(M)",
          "mode(M)",
          "popMode",
          "mode(DEFAULT_MODE)");

  private final Random random;

  RandomLexers(long seed) {
    random = new Random(seed);
  }

  String grammar() {
    StringBuilder text = new StringBuilder("lexer grammar T;\n");
    text.append(pick(List.of("", "", "options { caseInsensitive = true; }\n")))
        .append("tokens { T }\n");
    for (int rule = 0; rule < 6; rule++) {
      text.append(rule == 4 ? "mode M;\n" : "")
          .append("R")
          .append(rule)
          .append(
              random.nextInt(6) == 0
                  ? " options { caseInsensitive = " + random.nextBoolean() + "; }"
                  : "")
          .append(" : ")
          .append(sequence(2))
          .append(
              pick(
                  List.of(
                      "", "", "", "", "", " EOF", " ('c' | EOF)", " R" + random.nextInt(6) + "?")))
          .append(commands())
          .append(" ;\n");
    }
    return text
        + "fragment F : "
        + pick(List.of("'a' F? 'b'", "'a' (F | .)*? 'b'", "[bc]+", "'c' .*? 'c'"))
        + " ;\n";
  }

  String text() {
    return Stream.generate(() -> pick(CHARACTERS)).limit(random.nextInt(10)).collect(joining());
  }

  private String commands() {
    String commands =
        Stream.generate(() -> pick(COMMANDS))
            .limit(Math.max(0, random.nextInt(5) - 2))
            .collect(joining(", "));
    return commands.isEmpty() ? "" : " -> " + commands;
  }

  /** One item is always needed, so that no token and no loop's body is empty. */
  private String sequence(int depth) {
    List<String> items = new ArrayList<>(List.of(atom(depth)));
    for (int more = random.nextInt(3); more > 0; more--) {
      items.add(random.nextInt(items.size() + 1), atom(depth) + pick(OPERATORS));
    }
    return String.join(" ", items);
  }

  private String atom(int depth) {
    return depth > 0 && random.nextInt(5) == 0
        ? "(" + sequence(depth - 1) + " | " + sequence(depth - 1) + ")"
        : pick(ATOMS);
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
