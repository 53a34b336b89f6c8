package dev.gramlens.ambiguity;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.ambiguity.noncanonical.NoncanonicalFilter;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.EndOfInput;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.FixtureChecker;
import dev.gramlens.testing.Grammars;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PotentialAmbiguityTest {
  private final FixtureChecker check = new FixtureChecker(PotentialAmbiguityTest::findings);

  @Test
  void overlappingAlternatives() {
    check.textbook(
        "value -> «name» | ‹call›\nname -> id\ncall -> id | id '(' ')'\n",
        "information: 'value' may be ambiguous: the same input may be read with `name` or with"
            + " `call` [potential-ambiguity]",
        "  If they overlap, leave the common input to one of them.",
        "  related: the other reading takes `call`");
  }

  @Test
  void danglingElseIsOneHintAtTheOptionalPart() {
    check.antlr(
        "file : stmt* EOF ;\nstmt : 'if' 'c' stmt «('else' stmt)?» | 'go' ;\n",
        "hint: 'stmt' may be ambiguous: input that `('else' stmt)?` matches may also belong to what"
            + " follows [potential-ambiguity]",
        "  If so, add a delimiter, or let only one place match that input.");
  }

  @Test
  void recursionOnBothSides() {
    check.textbook(
        "sum -> «sum '+' sum» | id\n",
        "information: 'sum' may be ambiguous: `sum '+' sum` may nest in more than one way"
            + " [potential-ambiguity]",
        "  If so, recurse on one side only, with a rule for each level of precedence.");
  }

  @Test
  void twoWaysToMatchNothing() {
    check.antlr(
        "s : «('a'*)?» 'b' EOF ;\n",
        "hint: 's' may be ambiguous: `('a'*)?` can match nothing in more than one way"
            + " [potential-ambiguity]",
        "  Keep only one way to match nothing.");
  }

  @Test
  void labelsAreNotQuoted() {
    check.antlr(
        "s : «'a' # One» | ‹'a' 'b'? # Two› ;\n",
        "hint: 's' may be ambiguous: the same input may be read with `'a'` or with `'a' 'b'?`"
            + " [potential-ambiguity]",
        "  If they overlap, leave the common input to one of them.",
        "  related: the other reading takes `'a' 'b'?`");
  }

  @Test
  void operatorsThatAntlrSettlesAreNoFinding() {
    check.antlr("s : e EOF ;\ne : '-' e | e '!' | e '*' e | e '+' e | '(' e ')' | 'n' ;\n");
  }

  @Test
  void aConflictThatLaterInputDecidesIsNoFinding() {
    check.antlr("s : (list '=' 'v' | list ';')* EOF ;\nlist : 'n'? 'x' (',' 'x')* ;\n");
  }

  @Test
  void aGrammarWithoutSentencesIsNoFinding() {
    check.textbook("s -> s s\n");
    check.textbook("");
  }

  @Test
  void whatStaysUndecidedIsShownInASmallGrammar() {
    Grammar palindromes = Grammars.textbook("p -> a p a | b p b | ε\n");
    assertThat(findings(palindromes, Budget.unlimited())).hasSize(1);
  }

  @Test
  void manyCausesAreCutOff() {
    String uses = IntStream.range(0, 50).mapToObj(i -> "r" + i).collect(joining(" "));
    String rules = IntStream.range(0, 50).mapToObj(i -> "r" + i + " -> a | a\n").collect(joining());
    Grammar grammar = Grammars.textbook("s -> " + uses + "\n" + rules);
    assertThat(findings(grammar, Budget.unlimited())).hasSize(20);
  }

  @Test
  void saysNothingWhenTheBudgetRunsOut() {
    Grammar grammar = Grammars.textbook("s -> s s | a\n");
    assertThat(findings(grammar, Budget.ofSteps(10))).isEmpty();
  }

  @Test
  void anOpenEndedOperandIsOneFindingForAllLevelsOfOperators() {
    Grammar grammar =
        Grammars.antlr(
"""
s : sum EOF ;
sum : product ('+' product)* ;
product : atom ('*' atom)* ;
atom : 'n' | 'fn' sum ;
""");
    List<Finding> findings = findings(grammar, Budget.unlimited());
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).places().map(Location::excerpt))
        .containsExactlyInAnyOrder("('+' product)*", "('*' atom)*");
  }

  @Test
  void theSameTextTwiceInOneRuleIsOneFinding() {
    Grammar grammar = Grammars.antlr("s : item* EOF ;\nitem : 'a' ';'? | 'b' ';'? | ';' ;\n");
    List<Finding> findings = findings(grammar, Budget.unlimited());
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).related())
        .extracting(Finding.Related::message)
        .containsExactly("the same goes for `';'?` in 'item'");
  }

  private static List<Finding> findings(Grammar grammar, Budget budget) {
    Cfg language = EndOfInput.remove(grammar.cfg()).trimmed();
    return PotentialAmbiguity.findings(
        grammar, language, NoncanonicalFilter.run(language, Budget.unlimited()).partings(), budget);
  }
}
