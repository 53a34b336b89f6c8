package dev.gramlens.comparison;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A grammar as strings, with random edits. A capital is a rule, a small letter a token, and the
 * start is A. It shares no code with the product, so that its words can be an oracle.
 */
final class SoakGrammar {
  private final String letters;
  private final List<List<String>> rules = new ArrayList<>();

  private SoakGrammar(String letters) {
    this.letters = letters;
  }

  /** It may be empty, cyclic or ambiguous, and have useless rules. */
  static SoakGrammar random(Random random) {
    SoakGrammar grammar =
        new SoakGrammar(List.of("a", "ab", "ab", "ab", "abc").get(random.nextInt(5)));
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      grammar.addRule(List.of());
    }
    for (List<String> bodies : grammar.rules) {
      for (int left = 2 + random.nextInt(2); left > 0; left--) {
        bodies.add(
            Stream.generate(() -> grammar.symbol(random))
                .limit(random.nextInt(5))
                .collect(joining()));
      }
      // Otherwise many languages would be empty, and their pairs trivial.
      if (random.nextInt(8) > 0) {
        bodies.set(0, bodies.get(0).replaceAll("[A-Z]", ""));
      }
    }
    return grammar;
  }

  SoakGrammar copy() {
    SoakGrammar copy = new SoakGrammar(letters);
    rules.forEach(copy::addRule);
    return copy;
  }

  /** One edit that keeps the language. */
  void refactor(Random random) {
    int rule = random.nextInt(rules.size());
    List<String> bodies = rules.get(rule);
    int index = random.nextInt(bodies.size());
    String body = bodies.get(index);
    int from = random.nextInt(body.length() + 1);
    int to = from + random.nextInt(body.length() - from + 1);
    switch (random.nextInt(7)) {
      case 0 ->
          bodies.set(
              index,
              body.substring(0, from)
                  + addRule(List.of(body.substring(from, to)))
                  + body.substring(to));
      case 1 -> {
        bodies.addAll(unfolded(body, from));
        bodies.remove(index);
      }
      case 2 -> bodies.add(pick(unfolded(body, from), random));
      case 3 -> factor(bodies, body.substring(0, Math.min(1, body.length())));
      case 4 -> removeLeftRecursion(bodies, name(rule));
      case 5 -> bodies.set(index, body.replaceFirst(name(rule), addRule(bodies)));
      default -> bodies.add(name(rule));
    }
    Collections.shuffle(bodies, random);
  }

  /** One small edit that is likely to change the language. */
  void mutate(Random random) {
    List<String> bodies = pick(rules, random);
    int index = random.nextInt(bodies.size());
    String body = bodies.get(index);
    int at = random.nextInt(body.length() + 1);
    String before = body.substring(0, at);
    String after = body.substring(Math.min(body.length(), at + 1));
    switch (random.nextInt(bodies.size() > 1 ? 5 : 4)) {
      case 0 -> bodies.set(index, before + after);
      case 1 -> bodies.set(index, before + symbol(random) + after);
      case 2 -> bodies.set(index, before + symbol(random) + body.substring(at));
      case 3 -> bodies.add(before + symbol(random) + after);
      default -> bodies.remove(index);
    }
  }

  /** The bodies with the first rule from a place on replaced by each of its alternatives. */
  private List<String> unfolded(String body, int from) {
    for (int at = from; at < body.length(); at++) {
      if (Character.isUpperCase(body.charAt(at))) {
        String before = body.substring(0, at);
        String after = body.substring(at + 1);
        return rules.get(body.charAt(at) - 'A').stream()
            .map(inner -> before + inner + after)
            .toList();
      }
    }
    return List.of(body);
  }

  private void factor(List<String> bodies, String prefix) {
    String rest = addRule(tails(bodies, prefix));
    bodies.removeIf(body -> body.startsWith(prefix));
    bodies.add(prefix + rest);
  }

  private void removeLeftRecursion(List<String> bodies, String head) {
    List<String> tails = tails(bodies, head);
    if (!tails.isEmpty() && tails.size() < bodies.size()) {
      String loop = name(rules.size());
      addRule(Stream.concat(tails.stream().map(tail -> tail + loop), Stream.of("")).toList());
      bodies.removeIf(body -> body.startsWith(head));
      bodies.replaceAll(body -> body + loop);
    }
  }

  private static List<String> tails(List<String> bodies, String prefix) {
    return bodies.stream()
        .filter(body -> body.startsWith(prefix))
        .map(body -> body.substring(prefix.length()))
        .toList();
  }

  private String addRule(List<String> bodies) {
    rules.add(new ArrayList<>(bodies));
    return name(rules.size() - 1);
  }

  private String symbol(Random random) {
    return random.nextInt(5) < 3
        ? Character.toString(letters.charAt(random.nextInt(letters.length())))
        : name(random.nextInt(rules.size()));
  }

  private static String name(int rule) {
    return Character.toString('A' + rule);
  }

  private static <T> T pick(List<T> values, Random random) {
    return values.get(random.nextInt(values.size()));
  }

  SoakWords words() {
    return new SoakWords(letters.length(), rules);
  }

  /** The grammar in the textbook notation. */
  @Override
  public String toString() {
    return IntStream.range(0, rules.size())
        .mapToObj(
            rule ->
                rules.get(rule).stream()
                    .map(body -> body.isEmpty() ? "ε" : String.join(" ", body.split("", 0)))
                    .collect(joining(" | ", name(rule) + " -> ", "\n")))
        .collect(joining());
  }
}
