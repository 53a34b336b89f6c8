package dev.gramlens.ambiguity;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.ambiguity.AmbiguityAnalysis.Verdict;
import dev.gramlens.ambiguity.lr.BisonTable;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.parsing.Derivation;
import dev.gramlens.testing.Grammars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares the search with a listing of all small trees that Bison's declarations let stand. */
class PrecedenceWitnessTest {
  private static final List<String> ALTERNATIVES =
      List.of(
          "e 'a' e",
          "e 'b' e",
          "'c' e",
          "'a' e %prec 'c'",
          "e 'd'",
          "e e",
          "'c' e 'd' e",
          "f",
          "'b' f 'b'");
  private static final List<String> DECLARATIONS =
      List.of("%left", "%right", "%nonassoc", "%precedence", "%token");
  private static final int MOST_STEPS = 6;

  @Test
  void findsEachSmallAmbiguityThatPrecedenceLeaves() {
    Random random = new Random(4);
    int ambiguous = 0;
    for (int round = 0; round < 150; round++) {
      String text = randomGrammar(random);
      Grammar grammar = Grammars.linked("t.y", text).grammar();
      Cfg cfg = grammar.language("e");
      BisonTable table = new BisonTable(grammar, cfg, Budget.unlimited());
      AmbiguityAnalysis analysis = AmbiguityAnalysis.of(grammar, 3, 0, Budget.ofSteps(1_000_000));
      if (hasTwoTrees(cfg, table, Ints.of(cfg.start()), Ints.EMPTY, new HashSet<>())) {
        assertThat(analysis.verdict()).as(text).isEqualTo(Verdict.AMBIGUOUS);
        ambiguous++;
      }
      assertThat(analysis.witnesses())
          .as(text)
          .allMatch(witness -> table.admits(witness.first()) && table.admits(witness.second()));
    }
    assertThat(ambiguous).isBetween(30, 140);
  }

  private static String randomGrammar(Random random) {
    List<String> tokens = new ArrayList<>(List.of("'a'", "'b'", "'c'", "'d'"));
    List<String> alternatives = new ArrayList<>(ALTERNATIVES);
    Collections.shuffle(tokens, random);
    Collections.shuffle(alternatives, random);
    return tokens.stream()
            .map(
                token -> DECLARATIONS.get(random.nextInt(DECLARATIONS.size())) + " " + token + "\n")
            .collect(joining())
        + "%%\ne : 'n' | "
        + String.join(" | ", alternatives.subList(0, 3))
        + " ;\nf : 'm' | 'm' 'a' e ;";
  }

  private static boolean hasTwoTrees(
      Cfg cfg, BisonTable table, Ints form, Ints steps, Set<Ints> sentences) {
    int at =
        IntStream.range(0, form.size())
            .filter(index -> !cfg.isTerminal(form.get(index)))
            .findFirst()
            .orElse(-1);
    if (at < 0) {
      return table.admits(new Derivation(cfg, steps)) && !sentences.add(form);
    }
    return steps.size() < MOST_STEPS
        && cfg.productionsOf(form.get(at)).stream()
            .anyMatch(
                production ->
                    hasTwoTrees(
                        cfg,
                        table,
                        form.slice(0, at).concat(production.body()).concat(form.from(at + 1)),
                        steps.append(production.id()),
                        sentences));
  }
}
