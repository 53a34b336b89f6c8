package dev.gramlens.notation.antlr;

import static java.util.stream.Collectors.groupingBy;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.NameFindings;
import dev.gramlens.notation.Tokens;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The parts of ANTLR 3 that are read but not modelled. Each kind is reported once for a file. */
enum Unmodelled {
  REWRITE(
      "rewrite rules are not modelled: they leave the language as it is, but the trees that they"
          + " build are not known"),
  NO_TREE(
      "'!' after a rule's name is not modelled: it leaves the language as it is, but the rule's"
          + " tree is not known"),
  SYNTACTIC_PREDICATE(
      "syntactic predicates are not modelled: each counts as true, and the conflicts of its rule"
          + " are only hints"),
  GATED_PREDICATE("gated predicates are never run: each counts as true"),
  BACKTRACKING("backtracking is not modelled, so the conflicts that it may settle are only hints"),
  FILTER("a lexer's filter mode is not modelled: text that no rule matches counts as an error"),
  TREE_GRAMMAR(
      "a tree grammar matches trees, not text, so its rules are not analysed; check the grammar"
          + " that builds the trees");

  private final String message;

  Unmodelled(String message) {
    this.message = message;
  }

  void declare(Draft draft, Span span) {
    draft.declare(Declaration.Kind.UNMODELLED, name(), "", span);
  }

  /** Declares the option if it turns on something that is not modelled. */
  static void declareOption(Draft draft, MetaParser.OptionContext option) {
    switch (option.getText()) {
      case "backtrack=true" -> BACKTRACKING.declare(draft, Tokens.span(option));
      case "filter=true" -> FILTER.declare(draft, Tokens.span(option));
      default -> {}
    }
  }

  /** Notes on a parser rule that ANTLR 3 settles its decisions by trying them, if it does. */
  static Rule withBacktracking(Rule rule, List<Span> places) {
    if (places.stream()
        .noneMatch(
            place -> place.start() <= rule.span().start() && rule.span().end() <= place.end())) {
      return rule;
    }
    List<Expr.Sequence> alternatives = new ArrayList<>(rule.alternatives());
    Expr.Sequence first = alternatives.get(0);
    List<Expr> items = new ArrayList<>(first.items());
    items.add(
        new Expr.Note(
            Expr.Note.Kind.BACKTRACKING, "", new Span(first.span().end(), first.span().end())));
    alternatives.set(0, new Expr.Sequence(List.copyOf(items), first.span()));
    return rule.withBody(new Expr.Choice(List.copyOf(alternatives), rule.body().span()));
  }

  /**
   * Where a file backtracks: in each rule that asks for it, or everywhere if its own options do.
   */
  static List<Span> backtrackingIn(GrammarFile file) {
    Set<String> kinds = Set.of(BACKTRACKING.name(), SYNTACTIC_PREDICATE.name());
    return file.statements().stream()
        .filter(
            statement ->
                statement.declarations().stream()
                    .anyMatch(
                        use ->
                            use.kind() == Declaration.Kind.UNMODELLED
                                && kinds.contains(use.name())))
        .map(
            statement ->
                statement.rules().isEmpty()
                    ? new Span(0, file.source().text().length())
                    : statement.span())
        .toList();
  }

  static void report(GrammarFile file, NameFindings findings) {
    Map<String, List<Declaration>> byKind =
        file.declarations(Declaration.Kind.UNMODELLED).stream()
            .collect(groupingBy(Declaration::name, LinkedHashMap::new, Collectors.toList()));
    byKind.forEach(
        (kind, uses) ->
            findings.add(
                new Finding(
                    Code.UNSUPPORTED,
                    Severity.INFORMATION,
                    file.source().at(uses.get(0).span()),
                    valueOf(kind).message
                        + (uses.size() == 1
                            ? ""
                            : " (the first of " + uses.size() + " in this file)"))));
  }
}
