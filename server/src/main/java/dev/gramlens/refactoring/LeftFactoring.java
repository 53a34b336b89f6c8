package dev.gramlens.refactoring;

import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns {@code p a | p b} into {@code p (a | b)}: concatenation distributes over choice. */
final class LeftFactoring {
  private final Site site;
  private final Page page;
  private final Expr.Choice choice;
  private final List<Expr.Sequence> alike;

  private LeftFactoring(Site site, Expr.Choice choice, List<Expr.Sequence> alike) {
    this.site = site;
    this.page = site.page();
    this.choice = choice;
    this.alike = alike;
  }

  /**
   * Factors the innermost alternative at the cursor that starts like another, or else the rule's
   * first such.
   */
  static Optional<Refactoring> at(Site site) {
    Stream<LeftFactoring> around =
        site.rule().body().all(Expr.Choice.class).stream()
            .flatMap(
                choice ->
                    in(site, choice, alternative -> alternative.span().contains(site.selection()))
                        .stream());
    return around
        .reduce((outer, inner) -> inner)
        .or(() -> in(site, site.rule().body(), any -> true))
        .map(LeftFactoring::refactoring);
  }

  private static Optional<LeftFactoring> in(
      Site site, Expr.Choice choice, Predicate<Expr.Sequence> wanted) {
    return choice.alternatives().stream()
        .filter(alternative -> !alternative.matchingItems().isEmpty())
        .collect(
            Collectors.groupingBy(
                alternative -> key(site, alternative.matchingItems().get(0)),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(
            alike ->
                alike.size() > 1
                    && alike.stream().anyMatch(wanted)
                    && !Site.isNamed(alike.get(0).matchingItems().get(0), site.rule().name()))
        .findFirst()
        .map(alike -> new LeftFactoring(site, choice, alike));
  }

  /** Equal for items that are the same token, or have the same text. */
  private static Object key(Site site, Expr item) {
    return site.grammar()
        .terminalOf(item)
        .<Object>map(Terminal::id)
        .orElseGet(() -> site.page().text(item.span()));
  }

  private Refactoring refactoring() {
    Rule rule = site.rule();
    List<Expr> prefix = prefix();
    String shown =
        rule.source()
            .at(prefix.get(0).span().through(prefix.get(prefix.size() - 1).span()))
            .excerpt();
    Optional<String> obstacle =
        site.obstacles()
            .in(rule, alike)
            .or(
                () ->
                    isBody()
                        ? site.obstacles()
                            .amongOperators(
                                rule, alike.stream().map(Expr.Sequence::matchingItems).toList())
                        : Optional.empty());
    return Refactoring.of(
        Refactoring.Kind.LEFT_FACTOR,
        "Left-factor " + shown + " in '" + rule.name() + "'",
        obstacle,
        () -> edits(prefix));
  }

  private boolean isBody() {
    return choice.equals(site.rule().body());
  }

  private List<Expr> prefix() {
    List<Expr> first = alike.get(0).matchingItems();
    int length = 1;
    while (length < first.size() && allHave(first.get(length), length)) {
      length++;
    }
    return first.subList(0, length);
  }

  private boolean allHave(Expr item, int index) {
    return alike.stream()
        .map(Expr.Sequence::matchingItems)
        .allMatch(
            items -> index < items.size() && key(site, items.get(index)).equals(key(site, item)));
  }

  private Refactoring.Edits edits(List<Expr> prefix) {
    Patch patch = new Patch(page);
    List<String> rests =
        alike.stream()
            .map(Expr.Sequence::items)
            .map(items -> page.text(items.subList(prefix.size(), items.size())))
            .distinct()
            .toList();
    List<Rule> definitions = page.definitions(site.rule().name());
    String factored =
        site.syntax().sequence(page.text(prefix), rest(rests, patch, definitions.get(0)));
    if (isBody() && definitions.size() > 1) {
      patch.rewrite(
          site.rule().name(),
          choice.alternatives().stream()
              .filter(other -> alike.indexOf(other) < 1)
              .map(other -> alike.contains(other) ? factored : page.text(other.items()))
              .toList());
    } else {
      patch.replace(alike.get(0).span(), factored);
      alike.stream()
          .skip(1)
          .forEach(other -> patch.removeAlternative(choice, choice.alternatives().indexOf(other)));
    }
    return new Refactoring.Edits(patch.keepingComments(site.rule()), List.of(site.rule().name()));
  }

  private String rest(List<String> rests, Patch patch, Rule definition) {
    Syntax syntax = site.syntax();
    if (rests.size() > 1 && !syntax.hasOperators()) {
      String name = site.freshName("rest");
      patch.addAfter(definition, name, rests);
      return name;
    }
    // A top-down parser prefers the earlier alternative, and '?' would put the empty one last.
    boolean optional =
        rests.size() > 1
            && (site.grammar().tool().isTopDown()
                ? rests.get(rests.size() - 1).isEmpty()
                : rests.contains(""));
    return optional
        ? syntax.optional(rests.stream().filter(rest -> !rest.isEmpty()).toList())
        : syntax.group(rests);
  }
}
