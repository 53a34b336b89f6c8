package dev.gramlens.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.FixtureChecker;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CoveredAlternativesTest {
  private final FixtureChecker check = new FixtureChecker(CoveredAlternatives::findings);

  @Test
  void anAlternativeThatAnEarlierRuleMatches() {
    check.antlr(
        "s : v EOF ;\nv : ‹word› | 'x' | «'on'» ;\nword : 'on' | 'off' ;\n",
        "warning: this alternative of 'v' is never needed: an earlier one matches all that it does"
            + " [dead-alternative]",
        "  Delete it, or narrow what comes before it.",
        "  related: this one comes first");
  }

  @Test
  void loopsRecursionAndSeveralAlternativesCover() {
    assertThat(dead(Grammars.antlr("s : 'a'* 'b' | 'a'+ 'b' ;"))).containsExactly("'a'+ 'b'");
    assertThat(dead(Grammars.antlr("s : '(' s ')' | 'n' | '(' '(' s ')' ')' ;")))
        .containsExactly("'(' '(' s ')' ')'");
    assertThat(dead(Grammars.antlr("s : 'a' | 'a' 'b' | 'a' 'b'? ;"))).containsExactly("'a' 'b'?");
  }

  @Test
  void anOverlapOrALaterCoverIsNoFinding() {
    check.antlr("s : 'a' | 'a' 'b'? ;");
    check.antlr(
        "s : 'a'? 'a'? 'a'? 'a'? 'a'? 'a'? 'a'? 'a'? 'a'? 'a'? 'a'? 'a'? 'a'? 'a'? | 'a'* ;");
  }

  @Test
  void predicatesNonGreedyLoopsOperatorsAndCyclesSilenceIt() {
    check.antlr("s : {p()}? 'a' | 'a' ;");
    check.antlr("s : t | 'a' ;\nt : {p()}? 'a' ;");
    check.antlr("s : 'a'*? | 'a' ;");
    check.antlr("e : e '+' e | e '*' e | e '+' e | 'n' ;");
    check.textbook("A -> B | x\nB -> A\n");
  }

  @Test
  void inBisonOnlyDuplicatesCount() {
    check.check("g.y", "%%\ns : t | 'a' ;\nt : 'a' ;\n");
    check.check("g.y", "%left X\n%%\ns : 'a' | 'a' %prec X ;\n");
    check.check("g.y", "%%\ns : 'a' { f(); } 'b' | 'a' 'b' ;\n");
    check.check(
        "g.y",
        "%%\ns : ‹'a'› | 'b' | «'a'» ;\n",
        "warning: this alternative of 's' is never needed: an earlier one matches all that it does"
            + " [dead-alternative]",
        "  Delete it, or narrow what comes before it.",
        "  related: this one comes first");
  }

  @Test
  void deletingWhatIsReportedKeepsTheShortWordsOfEveryRule() {
    int reported = 0;
    for (int seed = 0; seed < 150; seed++) {
      Grammar grammar = Grammars.antlr(RandomGrammars.antlrRules(new Random(seed)));
      List<Location> places =
          CoveredAlternatives.findings(grammar, Budget.unlimited()).stream()
              .map(Finding::location)
              .toList();
      reported += places.size();
      Cfg rest =
          grammar
              .cfg()
              .keeping(
                  each ->
                      each.origin().role() != Origin.Role.ALTERNATIVE
                          || !places.contains(each.origin().location()));
      assertThat(BruteForce.trees(rest, 4, 1))
          .as("seed %d", seed)
          .isEqualTo(BruteForce.trees(grammar.cfg(), 4, 1));
    }
    assertThat(reported).isGreaterThan(10);
  }

  private static List<String> dead(Grammar grammar) {
    return CoveredAlternatives.findings(grammar, Budget.unlimited()).stream()
        .map(finding -> finding.location().excerpt())
        .toList();
  }
}
