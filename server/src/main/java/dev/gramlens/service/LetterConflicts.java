package dev.gramlens.service;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A grammar that spells out its names and numbers has a conflict wherever two of them can meet,
 * because a parser without a lexer sees single characters. This keeps them from filling the screen.
 */
final class LetterConflicts {
  private static final int MOST = 3;

  /** A rule with as many alternatives of one character lists the digits or an alphabet. */
  private static final int LEAST_LISTED = 10;

  private static final String CAUSE =
      "The lookahead counts characters, so words that are spelled out clash unless they are made"
          + " tokens. Further conflicts are hints.";

  private LetterConflicts() {}

  /** Past the first few of the text, a conflict becomes a hint. */
  static List<Finding> folded(List<Finding> findings, Grammar grammar) {
    List<Integer> conflicts =
        IntStream.range(0, findings.size())
            .filter(at -> grammar.tool() == Tool.NONE && isConflict(findings.get(at)))
            .boxed()
            .sorted(Comparator.comparingInt(at -> findings.get(at).location().span().start()))
            .toList();
    if (conflicts.size() <= MOST || !spellsOutWords(grammar)) {
      return findings;
    }
    List<Finding> shown = new ArrayList<>(findings);
    int last = conflicts.get(MOST - 1);
    shown.set(last, findings.get(last).withDetail(CAUSE));
    for (int at : conflicts.subList(MOST, conflicts.size())) {
      shown.set(at, findings.get(at).withSeverity(Severity.HINT));
    }
    return shown;
  }

  private static boolean isConflict(Finding finding) {
    return finding.code() == Code.LL_CONFLICT && finding.severity() == Severity.WARNING;
  }

  private static boolean spellsOutWords(Grammar grammar) {
    return grammar.vocabulary().isOverCharacters()
        || grammar.rules().stream().anyMatch(rule -> listsLetters(rule, grammar));
  }

  private static boolean listsLetters(Rule rule, Grammar grammar) {
    return rule.alternatives().stream()
            .filter(alternative -> alternative.items().size() == 1)
            .map(alternative -> alternative.items().get(0))
            .filter(
                item ->
                    (item instanceof Expr.Literal literal && isLetter(literal.text()))
                        || (item instanceof Expr.Name name
                            && isLetter(name.name())
                            && grammar.rule(name.name()).isEmpty()))
            .count()
        >= LEAST_LISTED;
  }

  private static boolean isLetter(String text) {
    return text.length() == 1 && Character.isLetterOrDigit(text.charAt(0));
  }
}
