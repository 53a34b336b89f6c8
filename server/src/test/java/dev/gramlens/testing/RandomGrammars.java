package dev.gramlens.testing;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Origin.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small seeded grammars over the terminals a, b, c, which are the symbols 1, 2, 3. */
public final class RandomGrammars {
  private RandomGrammars() {}

  /** Any grammar: it may be empty, cyclic or ambiguous, and have useless parts. */
  public static Cfg cfg(Random random) {
    return cfg(random, 2 + random.nextInt(2), 1 + random.nextInt(4));
  }

  public static Cfg cfg(Random random, int terminals, int nonterminals) {
    Cfg.Builder builder = builder(terminals, nonterminals);
    for (int head = terminals + 1; head <= terminals + nonterminals; head++) {
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        int[] body = new int[random.nextInt(4)];
        Arrays.setAll(
            body,
            i ->
                random.nextInt(5) < 3
                    ? 1 + random.nextInt(terminals)
                    : terminals + 1 + random.nextInt(nonterminals));
        builder.add(head, Ints.of(body), Origin.NONE);
      }
    }
    return builder.build(terminals + 1);
  }

  /** A builder with the terminals a, b... and the rules N0, N1... */
  public static Cfg.Builder builder(int terminals, int nonterminals) {
    List<String> names = new ArrayList<>(List.of("$"));
    IntStream.range(0, terminals).forEach(i -> names.add(Character.toString('a' + i)));
    Cfg.Builder builder = new Cfg.Builder(names);
    for (int i = 0; i < nonterminals; i++) {
      builder.nonterminal(
          "N" + i, new Origin(Role.RULE, "N" + i, Origin.NONE.source(), Origin.NONE.expr()));
    }
    return builder;
  }

  /** Parser rules r0, r1... in ANTLR's notation, with groups, loops and optional parts. */
  public static String antlrRules(Random random) {
    int rules = 1 + random.nextInt(4);
    return IntStream.range(0, rules)
        .mapToObj(i -> "r" + i + " : " + choice(random, rules, 2) + " ;\n")
        .collect(joining());
  }

  private static String choice(Random random, int rules, int depth) {
    return Stream.generate(
            () ->
                Stream.generate(() -> item(random, rules, depth))
                    .limit(random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(3))
                    .collect(joining(" ")))
        .limit(1 + random.nextInt(3))
        .collect(joining(" | "));
  }

  private static String item(Random random, int rules, int depth) {
    int kind = random.nextInt(depth > 0 ? 10 : 9);
    String atom =
        kind < 6
            ? "'" + (char) ('a' + random.nextInt(3)) + "'"
            : kind < 9 ? "r" + random.nextInt(rules) : "(" + choice(random, rules, depth - 1) + ")";
    return random.nextInt(5) == 0 ? atom + "?*+".charAt(random.nextInt(3)) : atom;
  }
}
