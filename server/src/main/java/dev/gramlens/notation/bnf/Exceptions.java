package dev.gramlens.notation.bnf;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.notation.Definitions;
import dev.gramlens.notation.NameFindings;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives each exception {@code a - b} its exact language, or else marks it as not known. */
final class Exceptions {
  private final Map<String, Rule> rules;
  private final Vocabulary.Builder vocabulary;
  private final NameFindings findings;
  private final RegularSets regularSets;
  private final Lazy<Set<String>> emptyRules;
  private final Set<Span> reported = new HashSet<>();

  /** The vocabulary holds all terminals of the rules, and gains the placeholders. */
  Exceptions(Map<String, Rule> rules, Vocabulary.Builder vocabulary, NameFindings findings) {
    this.rules = rules;
    this.vocabulary = vocabulary;
    this.findings = findings;
    regularSets = new RegularSets(rules, vocabulary.build());
    emptyRules = new Lazy<>(() -> EmptyWords.possiblyEmptyRules(rules.values()));
  }

  List<Rule> resolved() {
    return rules.values().stream()
        .map(rule -> Rewriting.apply(rule, part -> resolve(rule, part)))
        .toList();
  }

  private Optional<Expr> resolve(Rule rule, Expr part) {
    if (!(part instanceof Expr.Difference difference)) {
      return Optional.empty();
    }
    // ISO 14977 writes "one or more" as {x}-, whether or not x is regular.
    if (Rewriting.isEmptyWord(difference.excluded())
        && difference.base() instanceof Expr.Repeat loop
        && loop.times() == Expr.Repeat.Times.ANY
        && !EmptyWords.mayBeEmpty(loop.body(), emptyRules.get())) {
      Expr body = Rewriting.apply(loop.body(), inner -> resolve(rule, inner));
      return Optional.of(new Expr.Repeat(body, Expr.Repeat.Times.AT_LEAST_ONCE, true, part.span()));
    }
    try {
      return Optional.of(
          new Expr.Difference(
              difference.base(),
              difference.excluded(),
              Optional.of(regularSets.acceptor(difference)),
              part.span()));
    } catch (RegularSets.Refusal refusal) {
      if (reported.add(part.span())) {
        Definitions.addPlaceholder(vocabulary, rule, part);
        findings.add(
            new Finding(
                Code.UNSUPPORTED,
                Severity.INFORMATION,
                rule.locate(part),
                "this exception in '"
                    + rule.name()
                    + "' is not modelled, because "
                    + refusal.getMessage()
                    + "; write it without '-' to get verdicts on this grammar"));
      }
      return Optional.of(part);
    }
  }
}
