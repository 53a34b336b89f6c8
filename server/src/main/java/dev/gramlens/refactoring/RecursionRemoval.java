package dev.gramlens.refactoring;

import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Removes left recursion by Paull's algorithm. By Arden's rule, {@code A -> A t | b} has the
 * language of {@code b t*}. The rules that can start with one another are taken in turn: where one
 * starts with an earlier one, that is substituted, and Arden's rule then leaves it starting only
 * with later ones. Only the rules that Arden's rule was applied to are written back, which breaks
 * each cycle at its last rule.
 */
final class RecursionRemoval {
  /** Substitution can double the alternatives with each rule. */
  private static final int MOST_ALTERNATIVES = 100;

  /** The text of an item, and the name that it is, if any. */
  private record Item(String name, String text) {}

  private final Site site;
  private final Syntax syntax;
  private final Patch patch;
  private final Map<String, List<List<Item>>> solved = new LinkedHashMap<>();
  private final Set<String> newNames = new HashSet<>();
  private final List<String> changed = new ArrayList<>();

  private RecursionRemoval(Site site) {
    this.site = site;
    syntax = site.syntax();
    patch = new Patch(site.page());
  }

  static Optional<Refactoring> at(Site site) {
    List<Rule> cycle = LeftCycles.through(site.grammar(), site.rule());
    if (cycle.isEmpty()) {
      return Optional.empty();
    }
    String title =
        "Remove %sleft recursion from '%s'"
            .formatted(cycle.size() > 1 ? "indirect " : "", site.rule().name());
    return Optional.of(
        Refactoring.of(
            Refactoring.Kind.REMOVE_RECURSION,
            title,
            cycle.stream().flatMap(rule -> obstacle(site, rule).stream()).findFirst(),
            () -> new RecursionRemoval(site).solve(cycle)));
  }

  private static Optional<String> obstacle(Site site, Rule rule) {
    if (!site.page().holds(rule)) {
      return Optional.of("'" + rule.name() + "' takes part, and is in another file");
    }
    // Operators with an operand to their right are what precedence decides between.
    List<List<Expr>> ends =
        rule.alternatives().stream()
            .map(Expr.Sequence::matchingItems)
            .filter(items -> items.size() > 1)
            .map(items -> items.subList(items.size() - 1, items.size()))
            .toList();
    return site.obstacles()
        .in(rule, rule.alternatives())
        .or(() -> site.obstacles().amongOperators(rule, ends));
  }

  private Refactoring.Outcome solve(List<Rule> cycle) {
    for (Rule rule : cycle) {
      List<List<Item>> alternatives =
          rule.alternatives().stream()
              .map(alternative -> alternative.items().stream().map(this::item).toList())
              .toList();
      for (Map.Entry<String, List<List<Item>>> earlier : solved.entrySet()) {
        alternatives =
            alternatives.stream()
                .flatMap(items -> substituted(items, earlier.getKey(), earlier.getValue()))
                .toList();
        if (alternatives.size() > Math.max(MOST_ALTERNATIVES, rule.alternatives().size())) {
          return new Refactoring.Refused(
              "'%s' would get more than %d alternatives".formatted(rule.name(), MOST_ALTERNATIVES));
        }
      }
      if (alternatives.stream().allMatch(items -> startsWith(items, rule.name()))) {
        return new Refactoring.Refused(
            "every alternative of '%s' starts with it, so it matches nothing"
                .formatted(rule.name()));
      }
      solved.put(rule.name(), withoutRecursion(rule, alternatives));
    }
    return new Refactoring.Edits(patch.keepingComments(site.rule()), changed);
  }

  private Item item(Expr item) {
    return new Item(item instanceof Expr.Name use ? use.name() : "", site.page().text(item.span()));
  }

  private static Stream<List<Item>> substituted(
      List<Item> items, String name, List<List<Item>> bodies) {
    return startsWith(items, name)
        ? bodies.stream().map(body -> Stream.concat(body.stream(), items.stream().skip(1)).toList())
        : Stream.of(items);
  }

  private List<List<Item>> withoutRecursion(Rule rule, List<List<Item>> alternatives) {
    List<List<Item>> bases =
        alternatives.stream().filter(items -> !startsWith(items, rule.name())).toList();
    if (bases.size() == alternatives.size()) {
      return alternatives;
    }
    List<String> tails =
        alternatives.stream()
            .filter(items -> items.size() > 1 && startsWith(items, rule.name()))
            .map(items -> text(items.subList(1, items.size())))
            .distinct()
            .toList();
    String loop = tails.isEmpty() ? "" : loop(rule, tails);
    List<String> starts = bases.stream().map(this::text).toList();
    patch.rewrite(
        rule.name(),
        syntax.hasOperators() && !loop.isEmpty()
            ? List.of(syntax.sequence(syntax.group(starts), loop))
            : starts.stream().map(start -> syntax.sequence(start, loop)).toList());
    changed.add(rule.name());
    return bases.stream()
        .map(base -> Stream.concat(base.stream(), Stream.of(new Item("", loop))).toList())
        .toList();
  }

  private String loop(Rule rule, List<String> tails) {
    if (syntax.hasOperators()) {
      return syntax.loop(tails);
    }
    String name = site.freshName(rule, "tail", newNames);
    patch.addAfter(
        site.page().definitions(rule.name()).get(0),
        name,
        Stream.concat(tails.stream().map(tail -> syntax.sequence(tail, name)), Stream.of(""))
            .toList());
    return name;
  }

  private String text(List<Item> items) {
    return syntax.sequence(items.stream().map(Item::text).toArray(String[]::new));
  }

  private static boolean startsWith(List<Item> items, String name) {
    return !items.isEmpty() && items.get(0).name().equals(name);
  }
}
