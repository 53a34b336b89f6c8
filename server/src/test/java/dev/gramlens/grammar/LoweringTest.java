package dev.gramlens.grammar;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Ints;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LoweringTest {
  private static final int LENGTH = 3;
  private static final long CAP = 3;

  @Test
  void keepsTheWordsAndTheirNumberOfTrees() {
    int withOperators = 0;
    for (int seed = 0; seed < 300; seed++) {
      String rules = RandomGrammars.antlrRules(new Random(seed));
      Grammar grammar = Grammars.antlr(rules);
      boolean hasOperators = grammar.rules().stream().anyMatch(OperatorRule::applies);
      List<Map<Ints, Long>> lowered = BruteForce.trees(grammar.cfg(), LENGTH, CAP);
      matchesOfRules(grammar)
          .forEach(
              (rule, expected) -> {
                Map<Ints, Long> actual = lowered.get(grammar.cfg().symbolOf(rule));
                assertThat(actual.keySet()).as(rules).isEqualTo(expected.keySet());
                if (!hasOperators) {
                  assertThat(actual).as(rules).isEqualTo(expected);
                }
              });
      withOperators += hasOperators ? 1 : 0;
    }
    assertThat(withOperators).isBetween(20, 150);
  }

  @Test
  void operatorsLoseTheAmbiguityThatPrecedenceSettles() {
    Cfg cfg = Grammars.antlr("e : e '!' | '-' e | e '+' e | 'n' ;").cfg();
    assertThat(BruteForce.trees(cfg, 6, CAP).get(cfg.start()).values())
        .hasSizeGreaterThan(20)
        .containsOnly(1L);
  }

  /** The number of ways in which each rule, as written, matches each short word. */
  private static Map<String, Map<Ints, Long>> matchesOfRules(Grammar grammar) {
    return fixpoint(
        Map.of(),
        known ->
            grammar.rules().stream()
                .collect(toMap(Rule::name, rule -> matches(grammar, rule.body(), known))));
  }

  private static Map<Ints, Long> matches(
      Grammar grammar, Expr expr, Map<String, Map<Ints, Long>> rules) {
    Map<Ints, Long> empty = Map.of(Ints.EMPTY, 1L);
    if (expr instanceof Expr.Name name) {
      return rules.getOrDefault(name.name(), Map.of());
    }
    if (expr instanceof Expr.Literal) {
      return Map.of(Ints.of(grammar.terminalOf(expr).orElseThrow().id()), 1L);
    }
    if (expr instanceof Expr.Repeat repeat) {
      Map<Ints, Long> once = matches(grammar, repeat.body(), rules);
      Map<Ints, Long> any = fixpoint(empty, known -> either(empty, both(once, known)));
      return switch (repeat.times()) {
        case AT_MOST_ONCE -> either(empty, once);
        case ANY -> any;
        case AT_LEAST_ONCE -> both(once, any);
      };
    }
    Stream<Map<Ints, Long>> parts =
        expr.children().stream().map(part -> matches(grammar, part, rules));
    return expr instanceof Expr.Choice
        ? parts.reduce(Map.of(), LoweringTest::either)
        : parts.reduce(empty, LoweringTest::both);
  }

  private static Map<Ints, Long> both(Map<Ints, Long> left, Map<Ints, Long> right) {
    return BruteForce.concatenate(left, right, LENGTH, CAP);
  }

  private static Map<Ints, Long> either(Map<Ints, Long> left, Map<Ints, Long> right) {
    Map<Ints, Long> union = new HashMap<>(left);
    right.forEach((word, count) -> union.merge(word, count, (a, b) -> Math.min(CAP, a + b)));
    return union;
  }

  private static <T> T fixpoint(T start, UnaryOperator<T> step) {
    T known = start;
    for (T next = step.apply(known); !next.equals(known); next = step.apply(known)) {
      known = next;
    }
    return known;
  }
}
