package dev.gramlens.checks;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import java.util.ArrayList;
import java.util.List;

/** The structural checks. They are cheap enough to run on every edit. */
public final class Checks {
  private Checks() {}

  /** The findings in all files of the grammar. An error means that its own tool refuses it. */
  public static List<Finding> findings(Grammar grammar, Budget budget) {
    List<Finding> findings = new ArrayList<>();
    RuleTable parserRules = new RuleTable(grammar.rules());
    RuleTable lexerRules =
        new RuleTable(grammar.lexer().entries().stream().map(LexerSpec.Entry::rule).toList());
    for (RuleTable rules : List.of(parserRules, lexerRules)) {
      LeftCorners corners = new LeftCorners(grammar, rules, budget);
      findings.addAll(LeftRecursion.findings(grammar.tool(), rules, corners, budget));
      findings.addAll(EmptyMatches.findings(grammar.tool(), rules, corners, budget));
    }
    findings.addAll(UnreachableRules.findings(grammar, parserRules, budget));
    findings.addAll(UnproductiveRules.findings(grammar, budget));
    findings.addAll(UnusedTokens.findings(grammar, budget));
    findings.addAll(MissingEof.findings(grammar, budget));
    findings.addAll(Labels.findings(grammar, budget));
    findings.addAll(SharedLiterals.findings(grammar, budget));
    return findings;
  }
}
