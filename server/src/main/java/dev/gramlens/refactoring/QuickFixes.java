package dev.gramlens.refactoring;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.GrammarFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The fixes for the findings of one file: those that a finding brings, and those that need the
 * layout.
 */
public final class QuickFixes {
  private final Page page;
  private final Grammar grammar;
  private final Creations creations;
  private final Removals removals;

  /**
   * @param files all files of the grammar
   */
  public QuickFixes(GrammarFile file, Grammar grammar, List<GrammarFile> files) {
    this.page = new Page(file);
    this.grammar = grammar;
    creations = new Creations(page, grammar, files);
    removals = new Removals(page, grammar);
  }

  public List<QuickFix> of(Finding finding) {
    List<QuickFix> fixes = new ArrayList<>();
    finding.fixes().stream()
        .filter(fix -> fix.location().isIn(page.file().source().uri()))
        .forEach(fix -> fixes.add(brought(fix)));
    Span marked = finding.location().span();
    Optional<Rule> rule = page.ruleAround(marked);
    Optional<QuickFix> mending =
        finding.code() == Code.UNUSED_TOKEN
            ? removals.token(marked)
            : rule.flatMap(around -> mend(finding, around));
    mending.ifPresent(fixes::add);
    if (finding.severity() != Severity.ERROR) {
      fixes.add(ignore(finding.code(), rule));
    }
    return fixes;
  }

  private QuickFix brought(Finding.Fix fix) {
    Replacement edit =
        new Replacement(fix.location().span(), fix.newText().replace("\n", page.lineEnd()));
    return new QuickFix(fix.title(), true, page.file().source(), List.of(edit));
  }

  private Optional<QuickFix> mend(Finding finding, Rule rule) {
    Span marked = finding.location().span();
    return switch (finding.code()) {
      case UNDEFINED_SYMBOL -> creations.definition(rule, marked);
      case UNREACHABLE_RULE, UNPRODUCTIVE_RULE ->
          rule.nameSpan().equals(marked) ? removals.rule(rule, finding.code()) : Optional.empty();
      case DEAD_ALTERNATIVE -> removals.deadPart(rule, marked);
      case MISSING_EOF ->
          finding.fixes().isEmpty() ? Optional.of(addEof(rule, marked)) : Optional.empty();
      case SHADOWED_TOKEN -> reorder(rule, finding.related());
      default -> Optional.empty();
    };
  }

  private QuickFix addEof(Rule entry, Span marked) {
    for (Expr.Sequence alternative : entry.alternatives()) {
      List<Expr> items = alternative.matchingItems();
      if (alternative.span().equals(marked) && !items.isEmpty()) {
        return QuickFix.of(
            "End this alternative with EOF",
            page,
            patch -> patch.insert(items.get(items.size() - 1).span().end(), " EOF"));
      }
    }
    String name =
        grammar.rule("start").isEmpty()
            ? "start"
            : new Site(page, grammar, entry, marked).freshName("input");
    return QuickFix.of(
        "Add the entry rule '" + name + " : " + entry.name() + " EOF ;'",
        page,
        patch -> patch.addBefore(entry, name, entry.name() + " EOF"));
  }

  /**
   * Moves a token above the rivals that hide it, or below those that it hides. No move helps
   * against a literal of the parser, or a token that matches the same.
   */
  private Optional<QuickFix> reorder(Rule token, List<Finding.Related> related) {
    Set<Span> names =
        related.stream()
            .map(Finding.Related::location)
            .filter(place -> place.isIn(token.source().uri()))
            .map(Location::span)
            .collect(Collectors.toSet());
    List<Rule> rivals =
        page.file().rules().stream().filter(rule -> names.contains(rule.nameSpan())).toList();
    if (rivals.isEmpty()
        || rivals.size() < related.size()
        || page.text(rivals.get(0).body().span()).equals(page.text(token.body().span()))) {
      return Optional.empty();
    }
    Span own = new Span(page.startWithComments(token), token.span().end());
    String moved = page.text(page.ownLines(own).orElse(own)).strip();
    boolean up = rivals.get(0).span().start() < own.start();
    Rule rival = rivals.get(up ? 0 : rivals.size() - 1);
    return Optional.of(
        QuickFix.of(
            "Move '%s' %s '%s'".formatted(token.name(), up ? "above" : "below", rival.name()),
            page,
            patch -> {
              if (up) {
                patch.insertLine(page.startWithComments(rival), moved);
              } else {
                patch.insertAfter(rival, moved);
              }
              patch.removeLines(own);
            }));
  }

  private QuickFix ignore(Code code, Optional<Rule> around) {
    String words = "gramlens: ignore " + code.id();
    String remark = page.syntax().remark().formatted(words);
    if (around.isEmpty()) {
      return QuickFix.of(
          "Ignore " + code.id() + " in this file",
          page,
          patch ->
              patch.insertLine(page.file().source().text().startsWith("\uFEFF") ? 1 : 0, remark));
    }
    Rule rule = around.get();
    return QuickFix.of(
        "Ignore " + code.id() + " in '" + rule.name() + "'",
        page,
        patch -> {
          // Above the first rule, the comment would count for the whole file.
          if (rule.equals(page.file().rules().get(0))) {
            patch.insert(rule.body().span().start(), page.syntax().inlineRemark(words) + " ");
          } else {
            patch.insertLine(rule.span().start(), remark);
          }
        });
  }
}
