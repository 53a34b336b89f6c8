package dev.gramlens.checks;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.List;

/**
 * Loops whose body can succeed without consuming input: it can match nothing, or it can start with
 * EOF, which a parser matches without moving on. ANTLR refuses both.
 */
final class EmptyLoops {
  private EmptyLoops() {}

  static List<Finding> findings(Tool tool, RuleTable rules, LeftCorners corners, Budget budget) {
    List<Finding> findings = new ArrayList<>();
    Severity severity = tool == Tool.ANTLR ? Severity.ERROR : Severity.WARNING;
    for (int number = 0; number < rules.size(); number++) {
      Rule rule = rules.get(number);
      for (Expr.Repeat loop : rule.body().all(Expr.Repeat.class)) {
        budget.poll();
        if (loop.times() == Expr.Repeat.Times.AT_MOST_ONCE) {
          continue;
        }
        if (corners.isNullable(loop.body())) {
          Finding finding =
              new Finding(
                  Code.EMPTY_LOOP,
                  severity,
                  rule.locate(loop),
                  "this loop in '%s' can repeat forever, because %s can match nothing; make it match at least one %s"
                      .formatted(
                          rule.name(),
                          describe(loop.body()),
                          rule.is(Rule.Trait.LEXER) ? "character" : "token"));
          findings.add(withEmptyAlternative(finding, rules, corners, loop.body()));
        } else if (corners.canStartWithEnd(loop.body())) {
          findings.add(
              new Finding(
                  Code.EMPTY_LOOP,
                  severity,
                  rule.locate(loop),
                  "this loop in '%s' can repeat forever at the end of the input, because %s can start with EOF; match EOF after the loop"
                      .formatted(rule.name(), describe(loop.body()))));
        }
      }
      for (Expr.Sequence tail : corners.operatorTails(number)) {
        if (corners.canStartWithEnd(tail)) {
          findings.add(
              new Finding(
                  Code.EMPTY_LOOP,
                  severity,
                  rule.locate(tail),
                  "this operator of '%s' can repeat forever at the end of the input, because it can start with EOF; match EOF in a rule that uses '%s'"
                      .formatted(rule.name(), rule.name())));
        }
      }
    }
    return findings;
  }

  private static String describe(Expr body) {
    return body instanceof Expr.Name name ? "'" + name.name() + "'" : "its body";
  }

  /** Where the body is a rule, the cause lies elsewhere: point at it. */
  private static Finding withEmptyAlternative(
      Finding finding, RuleTable rules, LeftCorners corners, Expr body) {
    if (rules.numberOf(body) == RuleTable.NO_RULE) {
      return finding;
    }
    Rule repeated = rules.get(rules.numberOf(body));
    Expr empty =
        repeated.alternatives().stream().filter(corners::isNullable).findFirst().orElseThrow();
    return finding.withRelated(
        repeated.locate(empty),
        "this alternative of '%s' can match nothing".formatted(repeated.name()));
  }
}
