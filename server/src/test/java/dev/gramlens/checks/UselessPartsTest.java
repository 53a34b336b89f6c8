package dev.gramlens.checks;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.FixtureChecker;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.NaiveLookahead;
import dev.gramlens.testing.RandomGrammars;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class UselessPartsTest {
  private final FixtureChecker check =
      new FixtureChecker(
          Checks::findings, Code.UNREACHABLE_RULE, Code.UNPRODUCTIVE_RULE, Code.UNUSED_TOKEN);

  @Test
  void everyUnusedRuleThatEndsInEofIsAnEntry() {
    check.antlr(
        "file : item* EOF ; single : item EOF ; item : 'x' ; «spare» : item ;",
        "warning: 'spare' is unreachable from the entry rules 'file' and 'single'; use it, delete"
            + " it, or declare it with the comment 'gramlens: start spare' [unreachable-rule]");
  }

  @Test
  void rulesThatOnlyUseEachOtherAreUnreachable() {
    check.textbook(
        "S -> s\n«‹A›» -> a B?\n«B» -> b A",
        "warning: 'A' is unreachable from the entry rule 'S', and with it 'B'; use it, delete it,"
            + " or declare it with the comment 'gramlens: start A' [unreachable-rule]",
        "warning: 'B' is used only by unreachable rules, starting from 'A' [unreachable-rule]",
        "  related: no entry rule leads to 'A'");
  }

  @Test
  void onlyTheCauseOfUnproductiveRulesIsMarked() {
    check.textbook(
        "S -> Block\nBlock -> { List }\n«List» -> x List",
        "warning: 'List' matches no finite input, because every alternative needs 'List' again; add"
            + " an alternative that does not (this also blocks 'S' and 'Block')"
            + " [unproductive-rule]");
  }

  @Test
  void rulesCanBlockEachOther() {
    check.textbook(
        "S -> A | s\n«A» -> a B\nB -> b A",
        "warning: 'A' matches no finite input, because every alternative leads back to it through"
            + " 'B'; add an alternative that does not [unproductive-rule]");
  }

  @Test
  void aSetCanExcludeEveryToken() {
    check.antlr(
        "s : A «~A» EOF ; A : 'a' ;",
        "warning: this set in 's' matches no token; exclude fewer, or define more"
            + " [unproductive-rule]");
  }

  @Test
  void marksOnlyTokensThatAreMeantForTheParser() {
    check.antlr(
        """
        s : 'a' B EOF ;
        A : 'a' ;
        B : 'b' PART ;
        «C» : 'c' ;
        PART : 'p' ;
        OTHER_B : 'B' -> type(B) ;
        SPACE : ' ' -> skip ;
        NOTE : '#' -> channel(HIDDEN) ;
        STRAY : . ;
        """,
        "hint: no rule uses the token 'C', so input that contains it cannot be parsed"
            + " [unused-token]");
  }

  @Test
  void aDeclaredTokenMayBeForTheSuperclass() {
    check.antlr(
        "tokens { «INDENT» } s : A EOF ; A : 'a' ;",
        "hint: no rule uses the token 'INDENT'; use it or delete its declaration [unused-token]");
    check.check(
        "L.g4",
        "grammar L; options { superClass = Layout; } tokens { INDENT } s : A EOF ; A : 'a' ;");
  }

  @Test
  void aWildcardUsesEveryToken() {
    check.antlr("s : .* EOF ; A : 'a' ;");
  }

  @Test
  void aLexerAloneHasNoUnusedTokens() {
    check.check("L.g4", "lexer grammar L; A : 'a' ;");
  }

  @Test
  void aBrokenRuleStillUsesWhatItMentions() {
    check.antlr("s : ( item A EOF ; item : 'x' ; A : 'a' ;");
  }

  @Test
  void agreesWithPlainIteration() {
    for (int seed = 0; seed < 500; seed++) {
      String rules = RandomGrammars.antlrRules(new Random(seed));
      Grammar grammar = Grammars.antlr(rules);
      List<Finding> findings = Checks.findings(grammar, Budget.unlimited());
      Set<String> unreachable = new HashSet<>(grammar.ruleNames());
      unreachable.removeAll(reachable(grammar));
      assertThat(
              findings.stream()
                  .filter(finding -> finding.code() == Code.UNREACHABLE_RULE)
                  .map(finding -> finding.location().excerpt()))
          .as(rules)
          .containsExactlyInAnyOrderElementsOf(unreachable);
      NaiveLookahead naive = new NaiveLookahead(grammar.cfg());
      assertThat(named(findings, Code.UNPRODUCTIVE_RULE))
          .as(rules)
          .isEqualTo(
              grammar.ruleNames().stream()
                  .filter(rule -> naive.starts(grammar.cfg().symbolOf(rule)).isEmpty())
                  .collect(toSet()));
    }
  }

  private static Set<String> reachable(Grammar grammar) {
    Set<String> reached = new HashSet<>(grammar.entries());
    for (int round = 0; round < grammar.rules().size(); round++) {
      grammar.rules().stream()
          .filter(rule -> reached.contains(rule.name()))
          .forEach(
              rule -> rule.body().all(Expr.Name.class).forEach(name -> reached.add(name.name())));
    }
    return reached;
  }

  private static Set<String> named(List<Finding> findings, Code code) {
    Pattern rule = Pattern.compile("r\\d");
    return findings.stream()
        .filter(finding -> finding.code() == code)
        .flatMap(finding -> rule.matcher(finding.message()).results())
        .map(MatchResult::group)
        .collect(toSet());
  }
}
