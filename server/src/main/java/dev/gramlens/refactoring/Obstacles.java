package dev.gramlens.refactoring;

import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.OperatorRule;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import dev.gramlens.notation.Declaration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a refactoring would lose or change although the language stays, as a reason to refuse it.
 */
record Obstacles(Page page, Grammar grammar) {
  /** Arguments, options, named references and directives, which the model leaves out. */
  private static final Pattern UNMODELLED = Pattern.compile("[\\[<]|%(?!empty)");

  /** Against taking alternatives of a rule apart. */
  Optional<String> in(Rule rule, List<Expr.Sequence> alternatives) {
    return inHead(rule)
        .or(
            () ->
                alternatives.stream()
                    .flatMap(
                        alternative -> inside(alternative).or(() -> beside(alternative)).stream())
                    .findFirst())
        .map(what -> reason(rule, what));
  }

  /** Against replacing some items of an alternative by others that match the same. */
  Optional<String> around(Rule rule, Expr.Sequence alternative, List<Expr> items) {
    // Code and tree operators anywhere in the rule can refer to the items.
    Stream<Expr> anywhere =
        rule.body().all(Expr.class).stream()
            .filter(part -> grammar.tool() != Tool.YACC && !isLocal(part));
    int before = alternative.items().indexOf(items.get(0)) - 1;
    Stream<Expr> label =
        alternative.items().stream()
            .skip(Math.max(0, before))
            .limit(1)
            .filter(item -> item instanceof Expr.Note note && note.isLabel());
    Stream<Expr> own =
        Stream.concat(items.stream(), label).flatMap(item -> item.all(Expr.class).stream());
    return inHead(rule)
        .or(() -> firstAmong(Stream.concat(own, anywhere)))
        .or(() -> grammar.tool() == Tool.YACC ? inside(alternative) : Optional.empty())
        .or(() -> beside(alternative))
        .map(what -> reason(rule, what));
  }

  /** Against a change to which of these alternatives ANTLR reads as operators of the rule. */
  Optional<String> amongOperators(Rule rule, List<List<Expr>> alternatives) {
    boolean touches =
        alternatives.stream()
            .anyMatch(
                items ->
                    !items.isEmpty()
                        && (Site.isNamed(items.get(0), rule.name())
                            || Site.isNamed(items.get(items.size() - 1), rule.name())));
    return touches && grammar.tool() == Tool.ANTLR && OperatorRule.applies(rule)
        ? Optional.of(reason(rule, "operators whose precedence"))
        : Optional.empty();
  }

  private static String reason(Rule rule, String what) {
    return "'%s' has %s would be lost or changed".formatted(rule.name(), what);
  }

  private Optional<String> inHead(Rule rule) {
    if (rule.is(Rule.Trait.HAS_CODE)) {
      return Optional.of("parameters or code that");
    }
    if (rule.is(Rule.Trait.TREE_ROOT)) {
      return Optional.of("a tree operator that");
    }
    boolean typed =
        grammar.tool() == Tool.YACC
            && Stream.of(Declaration.Kind.MENTION, Declaration.Kind.NONTERMINAL)
                .flatMap(kind -> page.file().declarations(kind).stream())
                .anyMatch(declared -> declared.name().equals(rule.name()));
    return typed ? Optional.of("a declared value that") : Optional.empty();
  }

  private Optional<String> inside(Expr.Sequence alternative) {
    return firstAmong(alternative.all(Expr.class).stream());
  }

  private Optional<String> firstAmong(Stream<Expr> parts) {
    return parts.flatMap(part -> describe(part).stream()).findFirst();
  }

  private Optional<String> describe(Expr part) {
    if (part instanceof Expr.Note note) {
      return Optional.of(
          switch (note.kind()) {
            case ACTION -> "an action that";
            case PREDICATE, MENTION, BACKTRACKING -> "a predicate that";
            case LABEL, LIST_LABEL, ALTERNATIVE_LABEL -> "a label that";
            case RIGHT_ASSOCIATIVE, PRECEDENCE -> "a precedence that";
            default -> "a tree rewrite that";
          });
    }
    if (part instanceof Expr.Marked) {
      return Optional.of("a tree operator that");
    }
    return grammar
        .terminalOf(part)
        .filter(token -> grammar.precedence().containsKey(token.id()))
        .map(token -> "the token " + token.display() + ", whose precedence");
  }

  /** Looks at the text between the items. */
  private Optional<String> beside(Expr.Sequence alternative) {
    StringBuilder between = new StringBuilder();
    int from = alternative.span().start();
    for (Expr item : alternative.items()) {
      between.append(page.code(from, item.span().start()));
      from = item.span().end();
    }
    between.append(page.code(from, alternative.span().end()));
    return grammar.tool() != Tool.NONE && UNMODELLED.matcher(between).find()
        ? Optional.of("arguments or options that")
        : Optional.empty();
  }

  /** Whether it is a note that says nothing about other parts of the rule. */
  private static boolean isLocal(Expr part) {
    return part instanceof Expr.Note note
        && (note.isLabel() || note.kind() == Expr.Note.Kind.RIGHT_ASSOCIATIVE);
  }
}
