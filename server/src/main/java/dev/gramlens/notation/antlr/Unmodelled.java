package dev.gramlens.notation.antlr;

import static java.util.stream.Collectors.groupingBy;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.NameFindings;
import dev.gramlens.notation.Tokens;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
      "syntactic predicates are not modelled: each counts as true, so a conflict that it settles"
          + " may still be reported"),
  GATED_PREDICATE("gated predicates are never run: each counts as true"),
  BACKTRACKING("backtracking is not modelled, so a conflict that it settles may still be reported"),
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
