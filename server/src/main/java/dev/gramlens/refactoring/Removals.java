package dev.gramlens.refactoring;

import dev.gramlens.core.Code;
import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import dev.gramlens.notation.Declaration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The quick fixes that delete what is useless. */
record Removals(Page page, Grammar grammar) {
  private static final int MOST_NAMED = 3;

  /** The users of an unreachable rule are unreachable too, and go with it. */
  Optional<QuickFix> rule(Rule rule, Code why) {
    Set<String> doomed = withUsers(rule.name());
    List<String> entries = grammar.entries();
    if ((why == Code.UNPRODUCTIVE_RULE && doomed.size() > 1)
        || doomed.stream()
            .anyMatch(name -> entries.contains(name) || page.definitions(name).isEmpty())) {
      return Optional.empty();
    }
    List<String> quoted = doomed.stream().map(name -> "'" + name + "'").toList();
    return Optional.of(symbols("Remove " + Words.list(quoted, MOST_NAMED, "and"), doomed));
  }

  /** The token whose lexer rule or declaration has its name at the span. */
  Optional<QuickFix> token(Span marked) {
    Optional<Rule> rule = page.ruleAround(marked).filter(own -> own.nameSpan().equals(marked));
    if (rule.filter(this::isAloneInItsMode).isPresent()) {
      return Optional.empty();
    }
    Stream<String> declared =
        page.file().declarations(Declaration.Kind.TOKEN).stream()
            .filter(token -> token.span().equals(marked))
            .map(Declaration::name);
    return rule.map(Rule::name)
        .or(declared::findFirst)
        .map(
            name ->
                symbols(
                    "Remove the token "
                        + (name.matches("['\"].*") ? page.text(marked) : "'" + name + "'"),
                    withAliases(name)))
        .filter(fix -> !fix.replacements().isEmpty());
  }

  /** Bison's declarations can name a token by its alias. */
  private Set<String> withAliases(String token) {
    Stream<String> aliases =
        page.file().declarations(Declaration.Kind.ALIAS).stream()
            .filter(alias -> alias.value().equals(token))
            .map(Declaration::name);
    return Stream.concat(Stream.of(token), aliases).collect(Collectors.toSet());
  }

  /** ANTLR refuses a mode without tokens. */
  private boolean isAloneInItsMode(Rule token) {
    return grammar.lexer().entries().stream()
        .filter(entry -> !entry.rule().is(Rule.Trait.FRAGMENT))
        .collect(
            Collectors.groupingBy(
                LexerSpec.Entry::mode,
                Collectors.mapping(entry -> entry.rule().name(), Collectors.toList())))
        .containsValue(List.of(token.name()));
  }

  /** The alternative or the optional group at the span, unless its rule or group needs it. */
  Optional<QuickFix> deadPart(Rule rule, Span marked) {
    for (Expr.Choice choice : rule.body().all(Expr.Choice.class)) {
      for (int index = 0; index < choice.alternatives().size(); index++) {
        if (choice.alternatives().get(index).span().equals(marked)
            && choice.alternatives().size() > 1) {
          int dead = index;
          return Optional.of(
              QuickFix.of(
                  "Delete this alternative",
                  page,
                  patch -> removeAlternative(patch, rule, choice, dead)));
        }
      }
    }
    if (rule.alternatives().get(0).span().equals(marked)
        && page.definitions(rule.name()).size() > 1) {
      return Optional.of(QuickFix.of("Delete this alternative", page, patch -> patch.remove(rule)));
    }
    return rule.body().all(Expr.Repeat.class).stream()
        .filter(
            part ->
                part.span().equals(marked)
                    && part.times() != Expr.Repeat.Times.AT_LEAST_ONCE
                    && part.body() instanceof Expr.Choice)
        .findFirst()
        .map(part -> QuickFix.of("Delete this part", page, patch -> patch.removePart(marked)));
  }

  /** A lone token loses its brackets, as ANTLR refuses a label on those. */
  private void removeAlternative(Patch patch, Rule rule, Expr.Choice choice, int dead) {
    if (grammar.tool() == Tool.ANTLR
        && !choice.equals(rule.body())
        && choice.alternatives().size() == 2) {
      List<Expr> left = choice.alternatives().get(1 - dead).items();
      if (left.size() == 1 && grammar.terminalOf(left.get(0)).isPresent()) {
        patch.replace(choice.span(), page.padded(choice.span(), page.text(left)));
        return;
      }
    }
    patch.removeAlternative(choice, dead);
  }

  private QuickFix symbols(String title, Set<String> names) {
    return QuickFix.of(
        title,
        page,
        patch -> {
          names.stream()
              .flatMap(name -> page.definitions(name).stream())
              .forEach(rule -> patch.removeLines(withDocComment(rule)));
          DeclarationLists.remove(names, page, patch);
        });
  }

  /** Other comments may head a whole section, and stay. */
  private Span withDocComment(Rule rule) {
    List<Span> above = page.comments(new Span(page.startWithComments(rule), rule.span().start()));
    return above.stream()
        .reduce((earlier, later) -> later)
        .filter(comment -> page.text(comment).matches("(?s)/\\*\\*\\s.*"))
        .map(comment -> comment.through(rule.span()))
        .orElse(rule.span());
  }

  private Set<String> withUsers(String rule) {
    Map<String, List<String>> users = new HashMap<>();
    for (Rule user : grammar.rules()) {
      for (Expr.Name use : user.body().all(Expr.Name.class)) {
        users.computeIfAbsent(use.name(), name -> new ArrayList<>()).add(user.name());
      }
    }
    Set<String> found = new LinkedHashSet<>();
    Deque<String> todo = new ArrayDeque<>(List.of(rule));
    while (!todo.isEmpty()) {
      String next = todo.remove();
      if (found.add(next)) {
        todo.addAll(users.getOrDefault(next, List.of()));
      }
    }
    return found;
  }
}
