package dev.gramlens.notation;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A {@link Statement} while it is being read. */
public final class Draft {
  private final Source source;
  private final Span span;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  Draft(Source source, Span span) {
    this.source = source;
    this.span = span;
  }

  public Source source() {
    return source;
  }

  public Span span() {
    return span;
  }

  public void define(String name, Span nameSpan, Set<Rule.Trait> traits, Expr.Choice body) {
    rules.add(new Rule(name, traits, body, source, nameSpan, span));
  }

  /**
   * Defines a rule whose body could not be read, so that its uses and what it mentions stay valid.
   */
  public void defineBroken(
      String name, Span nameSpan, Set<Rule.Trait> traits, List<Expr> mentions) {
    Expr.Sequence unknown = new Expr.Sequence(List.of(new Expr.Opaque(mentions, span)), span);
    define(name, nameSpan, traits, new Expr.Choice(List.of(unknown), span));
  }

  public void declare(Declaration.Kind kind, String name, String value, Span place) {
    declarations.add(new Declaration(kind, name, value, place));
  }

  public void report(Finding finding) {
    findings.add(finding);
  }

  public void report(Severity severity, Span place, String message) {
    report(new Finding(Code.SYNTAX_ERROR, severity, source.at(place), message));
  }

  public void error(Span place, String message) {
    report(Severity.ERROR, place, message);
  }

  /** Reports a fault that replacing the text at its place mends. */
  public void report(
      Severity severity, Span place, String message, String fixTitle, String newText) {
    report(
        new Finding(Code.SYNTAX_ERROR, severity, source.at(place), message)
            .withFix(fixTitle, source.at(place), newText));
  }

  Statement finish() {
    return new Statement(
        span, List.copyOf(rules), List.copyOf(declarations), List.copyOf(findings));
  }
}
