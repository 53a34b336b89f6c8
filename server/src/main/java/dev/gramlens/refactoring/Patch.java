package dev.gramlens.refactoring;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the replacements of one action. A comment that they would lose moves above a rule. */
final class Patch {
  private final Page page;
  private final List<Replacement> replacements = new ArrayList<>();

  Patch(Page page) {
    this.page = page;
  }

  void replace(Span span, String text) {
    replacements.add(new Replacement(span, text));
  }

  void insert(int offset, String text) {
    replace(new Span(offset, offset), text);
  }

  /** Inserts text as a line of its own, before what is at an offset. */
  void insertLine(int offset, String text) {
    insert(offset, text + page.lineEnd() + page.indent(offset));
  }

  /** Gives a rule other alternatives, all in its first definition. */
  void rewrite(String name, List<String> alternatives) {
    List<Rule> definitions = page.definitions(name);
    Expr.Choice body = definitions.get(0).body();
    replaceWords(body.span(), page.syntax().choice(alternatives, page.bar(body)));
    definitions.stream().skip(1).forEach(this::remove);
  }

  /** Replaces a span that may be empty, and so touch the sign before it. */
  private void replaceWords(Span span, String text) {
    boolean touches =
        span.start() > 0
            && ":|>=→".contains(page.text(new Span(span.start() - 1, span.start())))
            && page.text(span).matches("(?s)|[\\s|].*");
    replace(span, touches ? " " + text : text);
  }

  /** Adds a rule above another and its comments, and in its layout. */
  void addBefore(Rule rule, String head, String body) {
    insertLine(page.startWithComments(rule), page.define(head, List.of(body), rule));
  }

  /** Adds a rule after another, and in its layout. */
  void addAfter(Rule rule, String spelledName, List<String> alternatives) {
    insertAfter(rule, page.define(spelledName, alternatives, rule));
  }

  /** Inserts text on a line of its own after a rule, spaced as that rule is. */
  void insertAfter(Rule rule, String text) {
    int end = rule.span().end();
    int lineEnd = page.line(end).end();
    int next = page.nextLine(end);
    boolean spaced =
        next < page.file().source().text().length()
            ? page.text(page.line(next)).isBlank()
            : page.text(rule.span()).lines().count() > 1;
    insert(
        page.code(end, lineEnd).isBlank() ? lineEnd : end,
        page.lineEnd().repeat(spaced ? 2 : 1) + page.indent(rule.span().start()) + text);
  }

  void remove(Rule rule) {
    removeLines(rule.span());
  }

  /** Removes a span with its lines, and with one of two blank lines that would then meet. */
  void removeLines(Span span) {
    Span lines = page.ownLines(span).orElse(span);
    boolean doubled =
        !lines.equals(span)
            && lines.start() > 0
            && page.text(page.line(lines.start() - 1)).isBlank()
            && page.text(page.line(lines.end())).isBlank();
    replace(doubled ? new Span(lines.start(), page.nextLine(lines.end())) : lines, "");
  }

  /** Removes an item of an alternative, and keeps its neighbours apart. */
  void removePart(Span span) {
    Span cut = page.ownLines(span).orElseGet(() -> page.withBlanks(span, true));
    replace(cut, page.isWordAt(cut.start() - 1) && page.isWordAt(cut.end()) ? " " : "");
  }

  /** Removes one of several alternatives, with a bar. */
  void removeAlternative(Expr.Choice choice, int index) {
    if (index == 0) {
      removeFirstAlternative(choice);
      return;
    }
    int previous = choice.alternatives().get(index - 1).span().end();
    Span alternative = choice.alternatives().get(index).span();
    int bar = previous + Math.max(0, page.code(previous, alternative.end()).indexOf('|'));
    Span own = new Span(bar, Math.max(bar + 1, alternative.end()));
    boolean keepsGap = !page.comments(new Span(previous, bar)).isEmpty();
    replace(page.ownLines(own).orElse(keepsGap ? own : new Span(previous, own.end())), "");
  }

  private void removeFirstAlternative(Expr.Choice choice) {
    Span first = choice.alternatives().get(0).span();
    Span second = choice.alternatives().get(1).span();
    int bar = first.end() + Math.max(0, page.code(first.end(), second.end()).indexOf('|'));
    if (page.comments(new Span(first.end(), bar)).isEmpty()) {
      replace(page.withBlanks(new Span(first.start(), bar + 1), false), "");
    } else {
      // The comments before the bar may be about the second alternative.
      replace(page.ownLines(first).orElseGet(() -> page.withBlanks(first, false)), "");
      replace(new Span(bar, bar + 1), " ");
    }
  }

  /** The replacements, with each comment that they drop put on a line above the rule. */
  List<Replacement> keepingComments(Rule rule) {
    String written = replacements.stream().map(Replacement::text).collect(joining("\n"));
    List<String> lost =
        replacements.stream()
            .flatMap(edit -> page.comments(edit.span()).stream())
            .distinct()
            .sorted(Comparator.comparingInt(Span::start))
            .map(page::text)
            .filter(comment -> !written.contains(comment))
            .toList();
    int start = page.definitions(rule.name()).get(0).span().start();
    lost.forEach(comment -> insertLine(start, comment.stripTrailing()));
    return done();
  }

  /**
   * The replacements in the order of the text. Those that touch become one, as clients differ on
   * them.
   */
  List<Replacement> done() {
    List<Replacement> joined = new ArrayList<>();
    replacements.sort(
        Comparator.<Replacement>comparingInt(edit -> edit.span().start())
            .thenComparingInt(edit -> edit.span().end()));
    for (Replacement edit : replacements) {
      int last = joined.size() - 1;
      if (last >= 0 && edit.span().start() <= joined.get(last).span().end()) {
        Span first = joined.get(last).span();
        joined.set(
            last,
            new Replacement(
                new Span(first.start(), Math.max(first.end(), edit.span().end())),
                joined.get(last).text() + edit.text()));
      } else {
        joined.add(edit);
      }
    }
    return joined;
  }
}
