package dev.gramlens.checks;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Rules that no entry rule leads to. They come in clusters, each hanging from a root that nothing
 * outside its own cycle uses. The root is what the author has to use or delete, so it gets the
 * warning and names the others.
 */
final class UnreachableRules {
  /** A root with more dependents is likely a forgotten entry rule: one warning says it all. */
  private static final int MOST_DEPENDENTS_WARNED_OF = 3;

  private UnreachableRules() {}

  static List<Finding> findings(Grammar grammar, RuleTable rules, Budget budget) {
    Digraph uses = new Digraph(rules.size());
    for (int rule = 0; rule < rules.size(); rule++) {
      int user = rule;
      rules
          .get(rule)
          .body()
          .walk(
              item -> {
                budget.poll();
                int used =
                    item instanceof Expr.Note note && note.kind() == Expr.Note.Kind.MENTION
                        ? rules.numberOf(note.argument())
                        : rules.numberOf(item);
                if (used != RuleTable.NO_RULE) {
                  uses.add(user, used);
                }
              });
    }
    List<String> entries = grammar.entries();
    BitSet settled = uses.reachableFrom(entries.stream().mapToInt(rules::numberOf).toArray());
    String origin =
        (entries.size() == 1 ? "the entry rule " : "the entry rules ") + RuleTable.quote(entries);
    List<Finding> findings = new ArrayList<>();
    List<int[]> components = uses.components();
    // Users come before what they use, so a component that is still unclaimed is a root.
    for (int index = components.size() - 1; index >= 0; index--) {
      int root = components.get(index)[0];
      if (!settled.get(root)) {
        List<Rule> dependents =
            Arrays.stream(uses.claim(root, settled))
                .filter(rule -> rule != root)
                .mapToObj(rules::get)
                .toList();
        findings.addAll(cluster(rules.get(root), dependents, origin));
      }
    }
    return findings;
  }

  private static List<Finding> cluster(Rule root, List<Rule> dependents, String origin) {
    String along =
        dependents.isEmpty()
            ? ""
            : ", and with it " + RuleTable.quote(dependents.stream().map(Rule::name).toList());
    List<Finding> findings = new ArrayList<>();
    findings.add(
        new Finding(
            Code.UNREACHABLE_RULE,
            Severity.WARNING,
            root.location(),
            "'%s' is unreachable from %s%s; use it, delete it, or declare it with the comment 'gramlens: start %s'"
                .formatted(root.name(), origin, along, root.name())));
    Severity severity =
        dependents.size() > MOST_DEPENDENTS_WARNED_OF ? Severity.HINT : Severity.WARNING;
    for (Rule rule : dependents) {
      findings.add(
          new Finding(
                  Code.UNREACHABLE_RULE,
                  severity,
                  rule.location(),
                  "'"
                      + rule.name()
                      + "' is used only by unreachable rules, starting from '"
                      + root.name()
                      + "'")
              .withRelated(root.location(), "no entry rule leads to '" + root.name() + "'"));
    }
    return findings;
  }
}
