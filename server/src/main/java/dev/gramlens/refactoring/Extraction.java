package dev.gramlens.refactoring;

import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import java.util.List;
import java.util.Optional;

/** Moves the selected items, or the selected alternatives, into a new rule. */
final class Extraction {
  private Extraction() {}

  static Optional<Refactoring> at(Site site) {
    Span selected = trimmed(site);
    if (selected.length() <= 0) {
      return Optional.empty();
    }
    Rule rule = site.rule();
    for (Expr.Choice choice : rule.body().all(Expr.Choice.class)) {
      List<Expr.Sequence> alternatives = run(choice.alternatives(), selected);
      if (alternatives.size() > 1
          && alternatives.stream()
              .allMatch(
                  part ->
                      site.page()
                          .ruleAround(part.span())
                          .equals(site.page().ruleAround(selected)))) {
        List<List<Expr>> bodies = alternatives.stream().map(Expr.Sequence::items).toList();
        return Optional.of(
            of(
                site,
                selected,
                bodies,
                site.obstacles()
                    .in(rule, alternatives)
                    .or(
                        () ->
                            site.obstacles()
                                .around(rule, alternatives.get(0), List.of(alternatives.get(0))))));
      }
      for (Expr.Sequence alternative : choice.alternatives()) {
        List<Expr> items = run(alternative.items(), selected);
        if (!items.isEmpty()) {
          List<List<Expr>> bodies =
              items.size() == 1
                      && items.get(0) instanceof Expr.Choice group
                      && site.page().text(selected).startsWith("(")
                  ? group.alternatives().stream().map(Expr.Sequence::items).toList()
                  : List.of(items);
          return Optional.of(
              of(site, selected, bodies, site.obstacles().around(rule, alternative, items)));
        }
      }
    }
    return Optional.empty();
  }

  private static Refactoring of(
      Site site, Span selected, List<List<Expr>> bodies, Optional<String> obstacle) {
    String name = site.freshName("part");
    Rule rule = site.rule();
    return Refactoring.of(
        Refactoring.Kind.EXTRACT,
        "Extract into a new rule " + (name.startsWith("<") ? name : "'" + name + "'"),
        obstacle.or(() -> site.obstacles().amongOperators(rule, bodies)),
        () -> {
          Patch patch = new Patch(site.page());
          patch.replace(selected, site.page().padded(selected, name));
          patch.addAfter(
              site.page().ruleAround(selected).orElseThrow(),
              name,
              bodies.stream().map(site.page()::text).toList());
          return new Refactoring.Edits(patch.keepingComments(rule), List.of(rule.name()));
        });
  }

  /** The parts that fill the span exactly, or none. */
  private static <T extends Expr> List<T> run(List<T> parts, Span span) {
    List<T> inside = parts.stream().filter(part -> span.contains(part.span())).toList();
    boolean fills =
        !inside.isEmpty()
            && inside.get(0).span().through(inside.get(inside.size() - 1).span()).equals(span);
    return fills ? inside : List.of();
  }

  private static Span trimmed(Site site) {
    Span selection = site.selection();
    String code = site.page().code(selection.start(), selection.end());
    return new Span(
        selection.end() - code.stripLeading().length(),
        selection.start() + code.stripTrailing().length());
  }
}
