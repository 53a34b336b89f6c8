package dev.gramlens.checks;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.List;

/**
 * Parts that can succeed without consuming input where they must not. ANTLR refuses a loop whose
 * body can match nothing, or can start with EOF, which a parser matches without moving on. It warns
 * of a token or an optional part that can match nothing.
 */
final class EmptyMatches {
  private static final List<Expr.Note.Kind> MODE_CHANGES =
      List.of(Expr.Note.Kind.MODE, Expr.Note.Kind.PUSH_MODE, Expr.Note.Kind.POP_MODE);

  private final Tool tool;
  private final RuleTable rules;
  private final LeftCorners corners;
  private final List<Finding> findings = new ArrayList<>();

  private EmptyMatches(Tool tool, RuleTable rules, LeftCorners corners) {
    this.tool = tool;
    this.rules = rules;
    this.corners = corners;
  }

  static List<Finding> findings(Tool tool, RuleTable rules, LeftCorners corners, Budget budget) {
    EmptyMatches check = new EmptyMatches(tool, rules, corners);
    for (int number = 0; number < rules.size(); number++) {
      Rule rule = rules.get(number);
      for (Expr.Repeat repeat : rule.body().all(Expr.Repeat.class)) {
        budget.poll();
        if (repeat.times() == Expr.Repeat.Times.AT_MOST_ONCE) {
          check.checkOption(rule, repeat);
        } else {
          check.checkLoop(rule, repeat);
        }
      }
      corners.operatorTails(number).forEach(tail -> check.checkOperator(rule, tail));
      check.checkToken(rule);
    }
    return check.findings;
  }

  private void checkLoop(Rule rule, Expr.Repeat loop) {
    if (corners.isNullable(loop.body())) {
      String message =
          "this loop in '%s' can repeat forever, because %s can match nothing; make it match at least one %s"
              .formatted(
                  rule.name(),
                  describe(loop.body()),
                  rule.is(Rule.Trait.LEXER) ? "character" : "token");
      findings.add(withEmptyAlternative(endless(rule.locate(loop), message), loop.body()));
    } else if (corners.canStartWithEnd(loop.body())) {
      findings.add(
          endless(
              rule.locate(loop),
              "this loop in '%s' can repeat forever at the end of the input, because %s can start with EOF; match EOF after the loop"
                  .formatted(rule.name(), describe(loop.body()))));
    }
  }

  private void checkOperator(Rule rule, Expr.Sequence tail) {
    if (corners.canStartWithEnd(tail)) {
      findings.add(
          endless(
              rule.locate(tail),
              "this operator of '%1$s' can repeat forever at the end of the input, because it can start with EOF; match EOF in a rule that uses '%1$s'"
                  .formatted(rule.name())));
    }
  }

  private void checkOption(Rule rule, Expr.Repeat option) {
    if (tool == Tool.ANTLR && !rule.is(Rule.Trait.LEXER) && corners.isNullable(option.body())) {
      String message =
          "ANTLR warns of this optional part of '%s', because %s can match nothing even without the '?'; delete the '?', or make it match at least one token"
              .formatted(rule.name(), describe(option.body()));
      findings.add(withEmptyAlternative(warning(rule.locate(option), message), option.body()));
    }
  }

  private void checkToken(Rule rule) {
    if (tool == Tool.ANTLR
        && rule.is(Rule.Trait.LEXER)
        && !rule.is(Rule.Trait.FRAGMENT)
        && corners.isNullable(rule.body())) {
      String message =
          MODE_CHANGES.stream().anyMatch(rule::has)
              ? "ANTLR warns that the token '%s' can match the empty text; if it is there to change"
                  + " the mode without taking input, ignore this"
              : "the token '%s' can match the empty text, so the lexer may never move on; make it"
                  + " match at least one character, or make it a fragment";
      findings.add(warning(rule.location(), message.formatted(rule.name())));
    }
  }

  private Finding endless(Location place, String message) {
    return new Finding(
        Code.EMPTY_LOOP, tool == Tool.ANTLR ? Severity.ERROR : Severity.WARNING, place, message);
  }

  private static Finding warning(Location place, String message) {
    return new Finding(Code.ANTLR_RESTRICTION, Severity.WARNING, place, message);
  }

  private static String describe(Expr body) {
    return body instanceof Expr.Name name ? "'" + name.name() + "'" : "its body";
  }

  /** Where the body is a rule, the cause lies elsewhere: point at it. */
  private Finding withEmptyAlternative(Finding finding, Expr body) {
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
