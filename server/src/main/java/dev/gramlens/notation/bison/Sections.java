package dev.gramlens.notation.bison;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.NameFindings;
import dev.gramlens.notation.Statement;
import dev.gramlens.notation.Tokens;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/**
 * Checks that declarations come before the {@code %%} and rules after it. A statement is read
 * without regard to its place, so it only notes which kind it is.
 */
final class Sections {
  private static final String MARK = "section mark";
  private static final String BEFORE_RULES = "before the rules";
  private static final String ANYWHERE = "in either section";

  private Sections() {}

  /** Notes where the statement that starts with this token may stand. */
  static void declare(Token first, Draft draft) {
    String place =
        switch (first.getType()) {
          case BisonLexer.SECTION -> MARK;
          case BisonLexer.TOKENS,
              BisonLexer.ASSOCIATIVITY,
              BisonLexer.NONTERMINALS,
              BisonLexer.TYPE,
              BisonLexer.START,
              BisonLexer.DEFAULT_PREC,
              BisonLexer.SYMBOL_CODE,
              BisonLexer.NAMED_CODE ->
              ANYWHERE;
          default -> BEFORE_RULES;
        };
    draft.declare(
        Declaration.Kind.OPTION,
        first.getType() == BisonLexer.PROLOGUE ? "%{" : first.getText(),
        place,
        Tokens.span(first));
  }

  static void check(GrammarFile file, NameFindings findings) {
    Source source = file.source();
    Optional<Span> mark =
        file.declarations(Declaration.Kind.OPTION).stream()
            .filter(option -> option.value().equals(MARK))
            .map(Declaration::span)
            .findFirst();
    int rulesStart = mark.map(Span::end).orElse(Integer.MAX_VALUE);
    List<Rule> rules = file.rules();
    if (rules.isEmpty() && file.findings().isEmpty()) {
      findings.add(
          error(
              source.at(mark.orElse(new Span(0, 0))),
              "Bison needs at least one rule, after a line with '%%'"));
    }
    rules.stream()
        .filter(
            rule ->
                rule.span().start() < rulesStart && rule.body().all(Expr.Opaque.class).isEmpty())
        .findFirst()
        .ifPresent(rule -> findings.add(tooEarly(rule, mark.isPresent())));
    for (Statement statement : file.statements()) {
      if (statement.span().start() >= rulesStart && !statement.declarations().isEmpty()) {
        checkAmongRules(source, statement, findings);
      }
    }
  }

  private static Finding tooEarly(Rule rule, boolean hasMark) {
    Finding finding = error(rule.location(), "a line with '%%' must come before the first rule");
    int start = rule.span().start();
    return hasMark
        ? finding
        : finding.withFix("Add '%%'", rule.source().at(new Span(start, start)), "%%\n");
  }

  private static void checkAmongRules(Source source, Statement statement, NameFindings findings) {
    Declaration first = statement.declarations().get(0);
    Location place = source.at(first.span());
    int end = statement.span().end();
    if (first.value().equals(BEFORE_RULES)) {
      findings.add(
          error(
              place,
              first.name().equals(";")
                  ? "this ';' ends nothing; delete it"
                  : "'" + first.name() + "' cannot stand among the rules; move it above the '%%'"));
    } else if (first.value().equals(ANYWHERE) && !source.text().startsWith(";", end - 1)) {
      findings.add(
          error(place, "among the rules, a ';' must end this '" + first.name() + "'")
              .withFix("Add ';'", source.at(new Span(end, end)), ";"));
    }
  }

  static Finding error(Location place, String message) {
    return new Finding(Code.SYNTAX_ERROR, Severity.ERROR, place, message);
  }
}
