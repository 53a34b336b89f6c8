package dev.gramlens.lookahead;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.checks.Checks;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.FixtureChecker;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.NaiveLookahead;
import dev.gramlens.testing.RandomGrammars;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LlConflictsTest {
  private final FixtureChecker check = new FixtureChecker(LlConflicts::findings);

  @Test
  void aDecisionGetsOneFindingAtItsFirstClash() {
    check.textbook(
        "S -> ‹Name = n› | n | «Name [ ]» | Name !\nName -> x | y",
        "warning: 'S' is not LL(1): this alternative and an earlier one can both start with 'x' or"
            + " 'y'; factor out their common start [ll-conflict]",
        "  related: this alternative can also start with 'x' or 'y'");
  }

  @Test
  void aGroupIsADecisionAndAntlrOnlyGetsAHint() {
    check.antlr(
        "s : '(' (‹k '=' k› | «k») ')' EOF ; k : 'a' | 'b' | 'c' | 'd' | 'e' ;",
        "hint: 's' is not LL(1): this alternative and an earlier one can both start with 'a', 'b',"
            + " 'c' or 2 more [ll-conflict]",
        "  related: this alternative can also start with 'a', 'b', 'c' or 2 more");
  }

  @Test
  void anEmptyAlternativeClashesWithWhatFollows() {
    check.textbook(
        "S -> Sign ‹-› n\nSign -> «-» | ‹ε›",
        "warning: 'Sign' is not LL(1): '-' can both start this alternative and follow an empty one;"
            + " make what follows start differently [ll-conflict]",
        "  related: this alternative can match nothing",
        "  related: '-' can follow from here");
  }

  @Test
  void twoAlternativesCanBeEmpty() {
    check.textbook(
        "S -> ‹a?› | «b?»",
        "warning: 'S' is not LL(1): this alternative and an earlier one can both match nothing; let"
            + " only one of them be empty [ll-conflict]",
        "  related: this alternative can also match nothing");
    check.textbook(
        "S -> «(a*)?»",
        "warning: 'S' is not LL(1): what this optional part holds can already match nothing; make"
            + " it required [ll-conflict]");
  }

  @Test
  void anOptionalPartCanFollowItself() {
    check.textbook(
        "S -> if S «‹(else S)?›» | x",
        "warning: 'S' is not LL(1): 'else' can both start this optional part and follow it; make"
            + " what follows start differently [ll-conflict]",
        "  related: 'else' can follow from here");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "+"})
  void aLoopClashesWithWhatFollows(String operator) {
    check.textbook(
        "S -> n «(, n)" + operator + "» ‹,?›",
        "warning: 'S' is not LL(1): ',' can both continue this loop and follow it; make what"
            + " follows start differently [ll-conflict]",
        "  related: ',' can follow from here");
  }

  @Test
  void precedenceSettlesOperators() {
    check.antlr(
        "s : e EOF ; e : e '[' e ']' | '-' e | e ('*' | '/') e | e '-' e | e '?' e ':' e | '(' e"
            + " ')' | 'n' ;");
  }

  @Test
  void anOperatorCanStillClashWithWhatFollowsItsRule() {
    check.antlr(
        "s : e ‹'!'› EOF ; e : «e '!'» | 'n' ;",
        "hint: 'e' is not LL(1): '!' can both start this operator and follow the whole rule"
            + " [ll-conflict]",
        "  related: '!' can follow from here");
  }

  @Test
  void operatorsCanShareTheirFirstToken() {
    check.antlr(
        "e : ‹e '<' '<' e› | «e '<' e» | 'n' ;",
        "hint: 'e' is not LL(1): this operator and an earlier one can both start with '<'"
            + " [ll-conflict]",
        "  related: this operator can also start with '<'");
  }

  @Test
  void anIdentifierIsNamedBeforeKeywords() {
    check.antlr(
        "s : «(id '.')?» ‹id› EOF ; id : GET | SET | NAME ; GET : 'get' ; SET : 'set' ; NAME :"
            + " [a-z]+ ;",
        "hint: 's' is not LL(1): NAME, 'get' or 'set' can both start this optional part and follow"
            + " it [ll-conflict]",
        "  related: NAME can follow from here");
  }

  @Test
  void leavesOutWhatOtherFindingsExplain() {
    check.textbook("E -> E - n | n");
    check.textbook("S -> a\nUnreachable -> b | b c");
    check.textbook("S -> a | a Endless\nEndless -> b Endless");
    check.antlr("s : missing 'a' | missing 'b' ;");
  }

  @Test
  void agreesWithPlainIteration() {
    int compared = 0;
    for (int seed = 0; seed < 1500; seed++) {
      String rules = RandomGrammars.antlrRules(new Random(seed));
      Grammar grammar = Grammars.antlr(rules);
      List<Finding> findings = LlConflicts.findings(grammar, Budget.unlimited());
      List<String> expected = rulesOfClashingDecisions(grammar.cfg());
      List<String> actual =
          findings.stream().map(finding -> finding.message().substring(1, 3)).toList();
      if (Checks.findings(grammar, Budget.unlimited()).stream()
          .anyMatch(finding -> finding.severity() == Severity.ERROR)) {
        assertThat(actual).as(rules).isSubsetOf(expected);
      } else {
        assertThat(actual).as(rules).isEqualTo(expected);
        compared += actual.size();
      }
    }
    assertThat(compared).isGreaterThan(500);
  }

  private static List<String> rulesOfClashingDecisions(Cfg cfg) {
    NaiveLookahead naive = new NaiveLookahead(cfg);
    return cfg.nonterminals()
        .filter(
            symbol -> {
              List<Integer> tokens =
                  cfg.productionsOf(symbol).stream()
                      .flatMap(production -> naive.predicting(production).stream())
                      .toList();
              return Set.copyOf(tokens).size() < tokens.size();
            })
        .mapToObj(cfg::name)
        .toList();
  }
}
