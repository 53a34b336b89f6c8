package dev.gramlens.refactoring;

import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.notation.GrammarFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the refactorings that apply at a selection. */
public final class Refactorings {
  private Refactorings() {}

  /**
   * The refactorings of the parser rule in which the selection starts.
   *
   * @param grammar the grammar that the file is a part of
   * @param shared whether other grammars use the file too
   */
  public static List<Refactoring> at(
      GrammarFile file, Grammar grammar, Span selection, boolean shared) {
    Page page = new Page(file);
    return page
        .ruleAround(new Span(selection.start(), selection.start()))
        .flatMap(written -> grammar.rule(written.name()))
        .filter(rule -> page.holds(rule) && rule.body().all(Expr.Opaque.class).isEmpty())
        .map(rule -> new Site(page, grammar, rule, selection))
        .stream()
        .flatMap(
            site ->
                Stream.of(
                    LeftFactoring.at(site),
                    RecursionRemoval.at(site),
                    Inlining.at(site, shared),
                    Extraction.at(site)))
        .flatMap(Optional::stream)
        .toList();
  }
}
