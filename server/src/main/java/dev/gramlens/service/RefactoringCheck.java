package dev.gramlens.service;

import dev.gramlens.checks.Checks;
import dev.gramlens.comparison.Comparer;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Source;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.notation.Declaration;
import dev.gramlens.refactoring.LeftCycles;
import dev.gramlens.refactoring.Refactoring;
import dev.gramlens.refactoring.Replacement;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the text that a refactoring gives, and compares it with the grammar as it is. */
final class RefactoringCheck {
  /** For all the rules that one refactoring changes. A correct one usually takes far fewer. */
  private static final long STEPS = 6_000_000;

  private static final TokenOptions TOKENS_ONLY = new TokenOptions(Map.of(), true);

  private final Snapshot snapshot;
  private final Source source;
  private final Model before;
  private final Budget budget;

  RefactoringCheck(Snapshot snapshot, Source source, Model before, Budget budget) {
    this.snapshot = snapshot;
    this.source = source;
    this.before = before;
    this.budget = budget;
  }

  /** The action for a refactoring; nothing if it changes the language. */
  Optional<CodeActionJson> offer(Refactoring refactoring) {
    if (refactoring.outcome() instanceof Refactoring.Refused refused) {
      return Optional.of(CodeActionJson.refused(refactoring, refused.reason()));
    }
    Refactoring.Edits edits = (Refactoring.Edits) refactoring.outcome();
    Model after =
        snapshot
            .contexts(
                GrammarRef.of(source.uri())
                    .withText(Replacement.apply(source.text(), edits.replacements())))
            .get(0);
    Optional<String> flaw =
        newError(after)
            .or(() -> sideEffect(after, edits.rules()))
            .or(() -> recursionLeft(refactoring.kind(), edits.rules(), after.grammar()));
    if (flaw.isPresent()) {
      return Optional.of(CodeActionJson.refused(refactoring, flaw.get()));
    }
    List<Verdict> verdicts =
        before.isSound() && after.isSound()
            ? edits.rules().stream()
                .map(rule -> compare(rule, after, STEPS / edits.rules().size()))
                .toList()
            : List.of(new Verdict.Unknown());
    if (verdicts.stream().anyMatch(Verdict.Different.class::isInstance)) {
      return Optional.empty();
    }
    boolean proved = verdicts.stream().allMatch(Verdict.Proved.class::isInstance);
    return Optional.of(
        CodeActionJson.refactoring(refactoring, proved, source, edits.replacements()));
  }

  /** The start rule may not lead to a changed rule, so each is compared on its own. */
  private Verdict compare(String rule, Model after, long steps) {
    Both<Grammar> grammars =
        new Both<>(after, before).map(model -> model.grammar().withEntries(List.of(rule)));
    return budget
        .run(
            rest ->
                rest.attempt(
                    steps,
                    part ->
                        Optional.of(
                            new Comparer(grammars, Requirement.EQUAL, TOKENS_ONLY, 0)
                                .compare(part)
                                .verdict())))
        .orElseGet(Verdict.Unknown::new);
  }

  private Optional<String> newError(Model after) {
    List<Finding> errors = errors(after);
    if (errors.isEmpty()) {
      return Optional.empty();
    }
    Set<Code> known = errors(before).stream().map(Finding::code).collect(Collectors.toSet());
    return errors.stream()
        .filter(error -> !known.contains(error.code()))
        .findFirst()
        .map(error -> "the result would have an error: " + error.message());
  }

  private List<Finding> errors(Model model) {
    List<Finding> checked =
        budget.run(rest -> Optional.of(Checks.findings(model.grammar(), rest))).orElse(List.of());
    return Stream.concat(model.findings().stream(), checked.stream())
        .filter(finding -> finding.severity() == Severity.ERROR)
        .toList();
  }

  /** The proof is about the changed rules, so all else must be read as it was. */
  private Optional<String> sideEffect(Model after, List<String> rules) {
    Grammar grammar = after.grammar();
    if (!dialect(after).equals(dialect(before)) || !grammar.ruleNames().containsAll(rules)) {
      return Optional.of("the result cannot be written in this file's dialect");
    }
    if (!grammar.entries().equals(before.grammar().entries())) {
      return Optional.of("the entry rules would change; name them in a 'gramlens: start' comment");
    }
    return tokens(grammar).equals(tokens(before.grammar()))
        ? Optional.empty()
        : Optional.of("the tokens of the grammar would change");
  }

  private static Optional<String> dialect(Model model) {
    return model.files().get(0).dialect().map(Declaration::value);
  }

  private static Optional<String> recursionLeft(
      Refactoring.Kind kind, List<String> rules, Grammar after) {
    return rules.stream()
        .filter(
            rule ->
                kind == Refactoring.Kind.REMOVE_RECURSION
                    && LeftCycles.isLeftRecursive(after, rule))
        .findFirst()
        .map(
            rule ->
                "'"
                    + rule
                    + "' also starts with itself inside a group, or after a part that can match"
                    + " nothing; spell that out first");
  }

  /**
   * The literals of parser rules are part of the lexer. Their order matters only among those that
   * differ in nothing but case, in a lexer that ignores it.
   */
  private static Map<String, List<String>> tokens(Grammar grammar) {
    boolean ignoresCase = grammar.lexer().entries().stream().anyMatch(LexerSpec.Entry::ignoresCase);
    return grammar.vocabulary().terminals().stream()
        .filter(token -> token.kind() != Terminal.Kind.PLACEHOLDER)
        .map(Terminal::display)
        .collect(
            Collectors.groupingBy(token -> ignoresCase ? token.toLowerCase(Locale.ROOT) : token));
  }
}
