package dev.gramlens.checks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.OperatorRule;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A rule is left-recursive if it can call itself before it consumes any input, and cyclic if it can
 * also end right after that call. Both are cycles among the {@link LeftCorners}. There is one
 * finding for each rule that calls itself, and one for each group of rules that call one another.
 */
final class LeftRecursion {
  private static final int LONGEST_CHAIN_SHOWN = 12;

  private final Tool tool;
  private final RuleTable rules;
  private final LeftCorners corners;
  private final Budget budget;
  private final List<Finding> findings = new ArrayList<>();

  /** The rules that a finding already speaks of. */
  private final BitSet covered = new BitSet();

  private LeftRecursion(Tool tool, RuleTable rules, LeftCorners corners, Budget budget) {
    this.tool = tool;
    this.rules = rules;
    this.corners = corners;
    this.budget = budget;
  }

  static List<Finding> findings(Tool tool, RuleTable rules, LeftCorners corners, Budget budget) {

    LeftRecursion search = new LeftRecursion(tool, rules, corners, budget);
    search.reportEmptyOperators();
    search.reportCycles(
        Code.CYCLIC_RULE, corners.corners().stream().filter(LeftCorners.Corner::alone).toList());
    // Left recursion is the idiom of a bottom-up parser.
    if (tool != Tool.YACC) {
      search.reportCycles(Code.LEFT_RECURSION, corners.corners());
    }
    return search.findings;
  }

  private void reportEmptyOperators() {
    for (int number = 0; number < rules.size(); number++) {
      Rule rule = rules.get(number);
      for (Expr.Sequence tail : corners.operatorTails(number)) {
        if (corners.isNullable(tail)) {
          covered.set(number);
          findings.add(
              new Finding(
                  Code.CYCLIC_RULE,
                  Severity.ERROR,
                  rule.locate(tail),
                  "'%s' can derive just itself: all that follows it in this alternative can match nothing; make some of that required"
                      .formatted(rule.name())));
        }
      }
    }
  }

  private void reportCycles(Code code, List<LeftCorners.Corner> edges) {
    budget.spend(edges.size());
    BitSet known = (BitSet) covered.clone();
    Digraph calls = new Digraph(rules.size());
    edges.forEach(edge -> calls.add(edge.from(), edge.to()));
    int[] groupOf = new int[rules.size()];
    for (int[] group : calls.components()) {
      for (int rule : group) {
        groupOf[rule] = group[0];
      }
    }
    Map<Integer, List<LeftCorners.Corner>> groups = new TreeMap<>();
    for (LeftCorners.Corner edge : edges) {
      if (edge.from() == edge.to()) {
        if (!covered.get(edge.from())) {
          report(code, List.of(edge));
        }
      } else if (groupOf[edge.from()] == groupOf[edge.to()]) {
        groups.computeIfAbsent(groupOf[edge.from()], first -> new ArrayList<>()).add(edge);
      }
    }
    for (List<LeftCorners.Corner> group : groups.values()) {
      if (group.stream().noneMatch(edge -> known.get(edge.from()))) {
        report(code, shortestCycle(group));
      }
    }
  }

  /** A shortest cycle through the first rule of a strongly connected group. */
  private static List<LeftCorners.Corner> shortestCycle(List<LeftCorners.Corner> group) {
    Numbering<Integer> members = new Numbering<>();
    Map<Ints, LeftCorners.Corner> between = new LinkedHashMap<>();
    group.forEach(
        edge -> between.putIfAbsent(Ints.of(members.of(edge.from()), members.of(edge.to())), edge));
    Digraph calls = new Digraph(members.size());
    between.keySet().forEach(ends -> calls.add(ends.get(0), ends.get(1)));
    int[] path = calls.shortestPath(0, 0);
    return IntStream.range(1, path.length)
        .mapToObj(step -> requireNonNull(between.get(Ints.of(path[step - 1], path[step]))))
        .toList();
  }

  private void report(Code code, List<LeftCorners.Corner> cycle) {
    cycle.forEach(edge -> covered.set(edge.from()));
    Rule rule = rules.get(cycle.get(0).from());
    Expr item = cycle.get(0).item();
    List<LeftCorners.Corner> shown = cycle.subList(0, Math.min(cycle.size(), LONGEST_CHAIN_SHOWN));
    String chain =
        shown.stream().map(edge -> rules.get(edge.from()).name()).collect(joining(" -> "))
            + (shown.size() < cycle.size() ? " -> ... -> " : " -> ")
            + rule.name();
    boolean cyclic = code == Code.CYCLIC_RULE;
    String message =
        cyclic
            ? "'%s' can derive just itself (%s); remove a step of the cycle, or make it match a token"
                .formatted(rule.name(), chain)
            : "'%s' is left-recursive (%s); %s"
                .formatted(rule.name(), chain, advice(rule, cycle.size()));
    Finding finding =
        new Finding(
            code, tool.isTopDown() ? Severity.ERROR : Severity.WARNING, rule.locate(item), message);
    for (LeftCorners.Corner edge : shown.subList(1, shown.size())) {
      Rule user = rules.get(edge.from());
      finding =
          finding.withRelated(
              user.locate(edge.item()),
              "'%s' can %s '%s'"
                  .formatted(
                      user.name(), cyclic ? "be just" : "start with", rules.get(edge.to()).name()));
    }
    findings.add(finding);
  }

  private String advice(Rule rule, int length) {
    if (tool != Tool.ANTLR) {
      return "a top-down parser would never return, so write the repetition as a loop or with right"
          + " recursion";
    }
    if (rule.is(Rule.Trait.LEXER)) {
      return "ANTLR allows none in lexer rules, so write the repetition as a loop";
    }
    if (length > 1) {
      return "ANTLR allows only direct left recursion, so inline the other rules into '%s'"
          .formatted(rule.name());
    }
    if (rule.alternatives().stream()
        .allMatch(alternative -> OperatorRule.startsWithItself(rule, alternative))) {
      return "add an alternative that does not start with '%s'".formatted(rule.name());
    }
    return "ANTLR allows that only where '%s' is the very first item of an alternative, with no brackets, operator, code or optional part around or before it"
        .formatted(rule.name());
  }
}
