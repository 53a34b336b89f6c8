package dev.gramlens.ambiguity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.ambiguity.search.Witness;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.FixtureChecker;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmbiguityFindingsTest {
  private final FixtureChecker check =
      new FixtureChecker((grammar, budget) -> AmbiguityFindings.of(grammar, Set.of(), budget));

  @Test
  void danglingElseIsDrawnWithBrackets() {
    check.antlr(
        "file : stmt EOF ;\n"
            + "stmt : 'if' ID stmt «('else' stmt)?» | 'go' ;\n"
            + "ID : [a-z]+ ;\n"
            + "WS : ' ' -> skip ;\n",
        "warning: 'stmt' is ambiguous: this text has two parse trees [ambiguity]",
        "  if a if b go else go",
        "  'if' ID 'if' ID 'go' 'else' 'go'",
        "  1. if a [if b go else go]    (ANTLR takes this one)",
        "  2. if a [if b go] else go",
        "  Add a delimiter, or let only one place match this input.");
  }

  @Test
  void treesThatLookAlikeNameThePartThatTakesTheToken() {
    assertThat(details("s : 'x'?? 'y'? 'x'? EOF ;"))
        .contains("1. [x]    by `'x'?`    (ANTLR takes this one)", "2. [x]    by `'x'??`");
    assertThat(details("s : 'x'? 'y'? 'x'? EOF ;")).contains("2. [x]    by `'x'?` (no. 2 of 2)");
  }

  @Test
  void differentRulesAreNamedAndOnlyThePhraseIsDrawn() {
    assertThat(details("s : '<' v '>' EOF ; v : p | q ; p : '[' 'n'? ']' ; q : '[' 'm'? ']' ;"))
        .containsSequence(
            "in it, 'v' matches this phrase in two ways:",
            "1. «p: [ ]»    (ANTLR takes this one)",
            "2. «q: [ ]»");
  }

  @Test
  void aWitnessThroughAPredicateIsOnlyPotential() {
    assertThat(findings("s : ({isType()}? 'x' | 'x') EOF ;"))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.code()).isEqualTo(Code.POTENTIAL_AMBIGUITY);
              assertThat(finding.message()).endsWith("unless a predicate rules one out");
            });
  }

  @Test
  void aConflictIsNoAmbiguity() {
    check.check("g.y", "%%\ns : h ',' 'y' ;\nh : 'x' | 'x' ',' 'x' ;\n");
  }

  @Test
  void whatCountingSettlesIsNoFinding() {
    assertThat(
            findings(
                "s : (x | y) EOF ; x : 'a' x 'b' | 'a' 'b' ; y : 'a' y 'b' 'b' | 'a' 'b' 'b' ;"))
        .isEmpty();
  }

  @Test
  void whatStaysUndecidedIsPotential() {
    assertThat(
            findings(
                "s : (x | y) EOF ; x : 'a' x 'a' | 'a' 'c' 'a' ;"
                    + " y : 'a' y 'a' 'a' | 'a' 'c' 'a' 'a' ;"))
        .extracting(Finding::code)
        .containsExactly(Code.POTENTIAL_AMBIGUITY);
  }

  @Test
  void everyEntryRuleIsExamined() {
    assertThat(findings("s : 'x' EOF ; t : 'y'? 'y'? EOF ;"))
        .extracting(Finding::code)
        .containsExactly(Code.AMBIGUITY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s : item* EOF ; item : 'a' ';'? | 'b' ';'? | ';' ;",
        "s : ('f' '@'* t | 'g' '@'* t) EOF ; t : '@'* 'int' ;",
        "s : sum EOF ; sum : product ('+' product)* ; product : atom ('*' atom)* ; atom : 'n' |"
            + " 'fn' sum ;"
      })
  void repeatsOfOneCauseAreRelatedPlaces(String rules) {
    assertThat(findings(rules))
        .singleElement()
        .satisfies(
            finding ->
                assertThat(finding.related())
                    .filteredOn(related -> related.message().startsWith("the same goes for"))
                    .hasSize(1));
  }

  @Test
  void theTwoDrawingsAlwaysDiffer() {
    int drawn = 0;
    for (int seed = 0; seed < 60; seed++) {
      Grammar grammar = Grammars.antlr(RandomGrammars.antlrRules(new Random(seed)));
      List<Witness> witnesses =
          AmbiguityAnalysis.of(grammar, 5, 0, Budget.ofSteps(300_000)).witnesses();
      for (Exhibit exhibit : new Exhibits(grammar, Budget.unlimited()).of(witnesses)) {
        assertThat(exhibit.drawings()).as("seed %d", seed).doesNotHaveDuplicates();
        drawn++;
      }
    }
    assertThat(drawn).isGreaterThan(30);
  }

  private static List<String> details(String rules) {
    return findings(rules).get(0).details();
  }

  private static List<Finding> findings(String rules) {
    return AmbiguityFindings.of(Grammars.antlr(rules), Set.of(), Budget.unlimited());
  }
}
