package dev.gramlens.ambiguity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.ambiguity.AmbiguityAnalysis.Verdict;
import dev.gramlens.ambiguity.search.Witness;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.parsing.Derivation;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AmbiguityAnalysisPropertyTest {
  private static final int LENGTH = 5;

  @Test
  void findsWhatBruteForceFindsAndNothingElse() {
    Random random = new Random(1);
    Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
    for (int round = 0; round < 500; round++) {
      String text = textbookRules(random);
      Grammar grammar = Grammars.textbook(text);
      Cfg cfg = grammar.language(grammar.entries().get(0));
      Map<Ints, Long> trees = BruteForce.trees(cfg, LENGTH, 2).get(cfg.start());
      AmbiguityAnalysis analysis =
          AmbiguityAnalysis.of(grammar, 3, round, Budget.ofSteps(1_000_000));
      verdicts.merge(analysis.verdict(), 1, Integer::sum);
      if (trees.containsValue(2L)) {
        assertThat(analysis.verdict()).as(text).isEqualTo(Verdict.AMBIGUOUS);
      }
      trees.forEach(
          (word, count) ->
              assertThat(count == 1 || word.isEmpty() || word.size() > analysis.checkedUpToLength())
                  .as(text)
                  .isTrue());
      for (Witness witness : analysis.witnesses()) {
        assertThat(witness.first()).as(text).isNotEqualTo(witness.second());
        assertThat(wordOf(witness.first())).as(text).isEqualTo(witness.sentence());
        assertThat(wordOf(witness.second())).as(text).isEqualTo(witness.sentence());
        assertThat(witness.firstChoice().head()).as(text).isEqualTo(witness.secondChoice().head());
        if (witness.sentence().size() <= LENGTH) {
          assertThat(trees).as(text).containsEntry(witness.sentence(), 2L);
        }
      }
    }
    assertThat(verdicts.get(Verdict.AMBIGUOUS)).isGreaterThan(100);
    assertThat(verdicts.get(Verdict.UNAMBIGUOUS)).isGreaterThan(100);
  }

  private static String textbookRules(Random random) {
    return RandomGrammars.antlrRules(random).replace(" : ", " -> ").replace(" ;", "");
  }

  /** Replays a leftmost derivation, checking that each step fits. */
  private static Ints wordOf(Derivation derivation) {
    Cfg cfg = derivation.cfg();
    Ints form = Ints.of(cfg.start());
    int at = 0;
    for (int step = 0; step < derivation.productions().size(); step++) {
      while (cfg.isTerminal(form.get(at))) {
        at++;
      }
      assertThat(derivation.production(step).head()).isEqualTo(form.get(at));
      form = form.slice(0, at).concat(derivation.production(step).body()).concat(form.from(at + 1));
    }
    return form;
  }
}
