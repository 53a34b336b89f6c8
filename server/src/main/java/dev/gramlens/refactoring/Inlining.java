package dev.gramlens.refactoring;

import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts the body of a rule in place of its name. The rule goes when its last use does. */
final class Inlining {
  /** An item of an alternative that is the name, alone or under operators. */
  private record Use(Rule user, Expr.Sequence alternative, Expr item, Expr.Name name) {}

  private final Site site;
  private final Page page;
  private final Rule inlined;
  private final List<String> bodies;

  private Inlining(Site site, Rule inlined) {
    this.site = site;
    this.page = site.page();
    this.inlined = inlined;
    bodies =
        inlined.alternatives().stream().map(alternative -> page.text(alternative.items())).toList();
  }

  /**
   * Inlines the use at the cursor, or on the name of a definition every use.
   *
   * @param shared whether grammars other than the site's may use the rule
   */
  static Optional<Refactoring> at(Site site, boolean shared) {
    Optional<Expr.Name> use =
        site.rule().body().all(Expr.Name.class).stream()
            .filter(name -> name.span().contains(site.selection()))
            .findFirst();
    Optional<Rule> named =
        site.rule().nameSpan().contains(site.selection())
            ? Optional.of(site.rule())
            : use.flatMap(name -> site.grammar().rule(name.name()));
    return named
        .filter(rule -> usesIn(rule, rule.name()).isEmpty())
        .flatMap(
            rule ->
                site.page().holds(rule)
                    ? new Inlining(site, rule).refactoring(use, shared)
                    : Optional.of(acrossFiles(rule, "it is defined in " + fileOf(rule))));
  }

  private static Refactoring acrossFiles(Rule inlined, String reason) {
    return new Refactoring(
        Refactoring.Kind.INLINE,
        "Inline '" + inlined.name() + "'",
        new Refactoring.Refused(reason + ", and a rule is inlined only within its own file"));
  }

  private static String fileOf(Rule rule) {
    return Words.visible(rule.source().fileName());
  }

  private Optional<Refactoring> refactoring(Optional<Expr.Name> only, boolean shared) {
    List<Use> all =
        site.grammar().rules().stream()
            .flatMap(user -> usesIn(user, inlined.name()).stream())
            .toList();
    List<Use> uses =
        all.stream()
            .filter(use -> page.holds(use.user()) && only.map(use.name()::equals).orElse(true))
            .toList();
    if (uses.isEmpty()) {
      return all.stream()
          .map(Use::user)
          .filter(user -> !page.holds(user))
          .findFirst()
          .map(user -> acrossFiles(inlined, "it is used in " + fileOf(user)));
    }
    boolean removes =
        !shared && uses.size() == all.size() && !site.grammar().entries().contains(inlined.name());
    String title =
        "Inline '"
            + inlined.name()
            + "'"
            + (removes ? " and remove it" : only.isPresent() ? " here" : " in this file");
    Optional<String> obstacle =
        site.obstacles()
            .in(inlined, inlined.alternatives())
            .or(() -> uses.stream().flatMap(use -> obstacle(use).stream()).findFirst());
    return Optional.of(
        Refactoring.of(Refactoring.Kind.INLINE, title, obstacle, () -> edits(uses, removes)));
  }

  private static List<Use> usesIn(Rule user, String name) {
    List<Use> uses = new ArrayList<>();
    for (Expr.Sequence alternative : user.body().all(Expr.Sequence.class)) {
      for (Expr item : alternative.items()) {
        operands(item)
            .filter(use -> use.name().equals(name))
            .forEach(use -> uses.add(new Use(user, alternative, item, use)));
      }
    }
    return uses.stream().distinct().toList();
  }

  private static Stream<Expr.Name> operands(Expr item) {
    if (item instanceof Expr.Name name) {
      return Stream.of(name);
    }
    return item instanceof Expr.Choice
        ? Stream.empty()
        : item.children().stream().flatMap(Inlining::operands);
  }

  private Optional<String> obstacle(Use use) {
    return site.obstacles()
        .around(use.user(), use.alternative(), List.of(use.item()))
        .or(
            () ->
                site.obstacles()
                    .amongOperators(
                        use.user(),
                        inlined.alternatives().stream().map(Expr.Sequence::items).toList()));
  }

  private Refactoring.Outcome edits(List<Use> uses, boolean removes) {
    Patch patch = new Patch(page);
    Syntax syntax = site.syntax();
    for (Use use : uses) {
      boolean bare = use.item().equals(use.name());
      boolean alone =
          uses.stream()
                  .filter(other -> use.alternative().span().contains(other.name().span()))
                  .count()
              == 1;
      if (bare && alone && (use.alternative().items().size() == 1 || !syntax.hasOperators())) {
        patch.replace(use.alternative().span(), syntax.choice(multiplied(use), barAt(use)));
      } else if (bare
          && bodies.size() == 1
          && (!bodies.get(0).isEmpty() || site.grammar().tool() != Tool.NONE)) {
        patch.replace(use.name().span(), bodies.get(0));
      } else if (site.grammar().tool() == Tool.YACC) {
        return new Refactoring.Refused(
            "an alternative of '%s' uses '%s' more than once; inline one use at a time"
                .formatted(use.user().name(), inlined.name()));
      } else {
        patch.replace(use.name().span(), syntax.operand(bodies));
      }
    }
    if (removes) {
      page.definitions(inlined.name()).forEach(patch::remove);
    }
    return new Refactoring.Edits(
        patch.keepingComments(uses.get(0).user()),
        uses.stream().map(use -> use.user().name()).distinct().toList());
  }

  /** The alternative of the use, once for each alternative of the inlined rule. */
  private List<String> multiplied(Use use) {
    List<Expr> items = use.alternative().items();
    int index = items.indexOf(use.item());
    return bodies.stream()
        .map(
            body ->
                site.syntax()
                    .sequence(
                        page.text(items.subList(0, index)),
                        body,
                        page.text(items.subList(index + 1, items.size()))))
        .toList();
  }

  private String barAt(Use use) {
    return use.user().alternatives().contains(use.alternative())
        ? page.bar(use.user().body())
        : " | ";
  }
}
