package dev.gramlens.notation.bnf;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExceptionsTest {
  private static final int LENGTH = 4;

  /** An expression, and its words up to {@link #LENGTH} by the definitions of the operators. */
  private record Sample(String text, Set<String> words) {}

  @Test
  void anExceptionHasExactlyTheWordsOfItsDefinition() {
    Random random = new Random(1);
    for (int run = 0; run < 200; run++) {
      Sample sample = minus(sample(random, 3), sample(random, 2));
      // The second rule makes each letter a class of its own.
      String text = "s ::= " + sample.text() + "\nletters ::= [a] [b] [c]";
      assertThat(Bnf.sentences(text, LENGTH)).as(text).isEqualTo(sample.words());
    }
  }

  private static Sample sample(Random random, int depth) {
    if (depth == 0) {
      return List.of(
              new Sample("'a'", Set.of("a")),
              new Sample("'ab'", Set.of("ab")),
              new Sample("[b-c]", Set.of("b", "c")),
              new Sample("[ab]", Set.of("a", "b")),
              new Sample("''", Set.of("")))
          .get(random.nextInt(5));
    }
    Sample left = sample(random, depth - 1);
    Sample right = sample(random, random.nextInt(depth));
    return switch (random.nextInt(6)) {
      case 0 ->
          new Sample(
              "(" + left.text() + " | " + right.text() + ")", union(left.words(), right.words()));
      case 1 ->
          new Sample(
              "(" + left.text() + " " + right.text() + ")", product(left.words(), right.words()));
      case 2 -> new Sample("(" + left.text() + "*)", star(left.words()));
      case 3 -> new Sample("(" + left.text() + "+)", product(left.words(), star(left.words())));
      case 4 -> new Sample("(" + left.text() + "?)", union(left.words(), Set.of("")));
      default -> minus(left, right);
    };
  }

  private static Sample minus(Sample base, Sample excluded) {
    return new Sample(
        "(" + base.text() + " - " + excluded.text() + ")",
        base.words().stream().filter(word -> !excluded.words().contains(word)).collect(toSet()));
  }

  private static Set<String> union(Set<String> left, Set<String> right) {
    return Stream.concat(left.stream(), right.stream()).collect(toSet());
  }

  private static Set<String> product(Set<String> left, Set<String> right) {
    return left.stream()
        .flatMap(start -> right.stream().map(start::concat))
        .filter(word -> word.length() <= LENGTH)
        .collect(toSet());
  }

  private static Set<String> star(Set<String> body) {
    Set<String> words = Set.of("");
    for (int round = 0; round < LENGTH; round++) {
      words = union(words, product(words, body));
    }
    return words;
  }
}
