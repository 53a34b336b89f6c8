package dev.gramlens.notation;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Rule;
import java.util.List;

/**
 * What was read from one stretch of a file, usually one rule. It depends on nothing but the text of
 * that stretch, so it is reused for as long as that text stays the same.
 */
public record Statement(
    Span span, List<Rule> rules, List<Declaration> declarations, List<Finding> findings) {
  /** The same statement where its text now begins. */
  public Statement movedTo(Source source, int start) {
    int distance = start - span.start();
    return new Statement(
        span.moved(distance),
        rules.stream().map(rule -> rule.moved(source, distance)).toList(),
        declarations.stream().map(declaration -> declaration.moved(distance)).toList(),
        findings.stream()
            .map(finding -> finding.moved(place -> source.at(place.span().moved(distance))))
            .toList());
  }
}
