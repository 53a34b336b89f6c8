package dev.gramlens.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** An error must mean that ANTLR's own tool refuses the grammar, and the other way round. */
class AntlrAgreementTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 400);

  @Test
  void onParserRules() {
    assertAgreement(RandomGrammars::antlrRules);
  }

  @Test
  void onParserRulesWithEof() {
    assertAgreement(random -> RandomGrammars.antlrRules(random).replace("'c'", "EOF"));
  }

  @Test
  void onParserRulesWithPredicates() {
    assertAgreement(
        random -> RandomGrammars.antlrRules(random).replaceAll("'c'(?![?*+])", "{p()}?"));
  }

  @Test
  void onLexerRules() {
    assertAgreement(random -> "s : R0 ;\n" + RandomGrammars.antlrRules(random).replace('r', 'R'));
  }

  @Test
  void onLexerRulesWithEof() {
    assertAgreement(
        random ->
            "s : R0 ;\n"
                + RandomGrammars.antlrRules(random).replace('r', 'R').replace("'c'", "EOF"));
  }

  private static void assertAgreement(Function<Random, String> rules) {
    int refused = 0;
    List<String> disagreements = new ArrayList<>();
    for (int seed = 0; seed < GRAMMARS; seed++) {
      String text = "grammar G;\n" + rules.apply(new Random(seed));
      Grammar grammar = Grammars.antlr(text);
      List<String> ours =
          Checks.findings(grammar, Budget.unlimited()).stream()
              .filter(finding -> finding.severity() == Severity.ERROR)
              .map(Finding::message)
              .toList();
      List<String> theirs = RealAntlr.on(text).errors();
      if (ours.isEmpty() != theirs.isEmpty()) {
        disagreements.add(text + ours + theirs);
      }
      refused += theirs.isEmpty() ? 0 : 1;
    }
    assertThat(disagreements.stream().min(Comparator.comparingInt(String::length))).isEmpty();
    assertThat(refused).isBetween(GRAMMARS / 10, GRAMMARS * 9 / 10);
  }
}
