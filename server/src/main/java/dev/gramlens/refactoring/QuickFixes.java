package dev.gramlens.refactoring;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import dev.gramlens.notation.GrammarFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The fixes for the findings of one file: those that a finding brings, and those that need the
 * layout.
 */
public final class QuickFixes {
  private static final int MOST_NAMED = 3;
  private static final Pattern SECTION_MARK = Pattern.compile("^%%", Pattern.MULTILINE);

  private final Page page;
  private final Grammar grammar;

  public QuickFixes(GrammarFile file, Grammar grammar) {
    this.page = new Page(file);
    this.grammar = grammar;
  }

  public List<QuickFix> of(Finding finding) {
    List<QuickFix> fixes = new ArrayList<>();
    for (Finding.Fix fix : finding.fixes()) {
      if (fix.location().isIn(page.file().source().uri())) {
        fixes.add(
            new QuickFix(
                fix.title(),
                true,
                List.of(
                    new Replacement(
                        fix.location().span(), fix.newText().replace("\n", page.lineEnd())))));
      }
    }
    Optional<Rule> rule = page.ruleAround(finding.location().span());
    rule.flatMap(around -> mend(finding, around)).ifPresent(fixes::add);
    if (finding.severity() != Severity.ERROR) {
      fixes.add(ignore(finding.code(), rule));
    }
    return fixes;
  }

  private Optional<QuickFix> mend(Finding finding, Rule rule) {
    return switch (finding.code()) {
      case UNDEFINED_SYMBOL ->
          rule.body().all(Expr.Name.class).stream()
              .filter(
                  name ->
                      name.span().equals(finding.location().span())
                          && page.definitions(name.name()).isEmpty())
              .findFirst()
              .flatMap(name -> create(name, rule));
      case UNREACHABLE_RULE, UNPRODUCTIVE_RULE ->
          rule.nameSpan().equals(finding.location().span())
              ? remove(rule, finding.code())
              : Optional.empty();
      case MISSING_EOF ->
          finding.fixes().isEmpty()
              ? Optional.of(addEof(rule, finding.location().span()))
              : Optional.empty();
      case SHADOWED_TOKEN -> moveUp(rule, finding);
      default -> Optional.empty();
    };
  }

  private QuickFix fix(String title, Consumer<Patch> edit) {
    Patch patch = new Patch(page);
    edit.accept(patch);
    return new QuickFix(title, false, patch.done());
  }

  private Optional<QuickFix> create(Expr.Name use, Rule user) {
    String name = use.name();
    if (grammar.tool() == Tool.YACC && name.equals(name.toUpperCase(Locale.ROOT))) {
      return SECTION_MARK
          .matcher(page.code(0, user.span().start()))
          .results()
          .reduce((earlier, later) -> later)
          .map(
              mark ->
                  fix(
                      "Declare the token '" + name + "'",
                      patch -> patch.insertLine(mark.start(), "%token " + name)));
    }
    if (grammar.tool().isTopDown() && Character.isUpperCase(name.charAt(0))) {
      // Before the other tokens, so that a rule for identifiers does not shadow it.
      Optional<Rule> first =
          user.is(Rule.Trait.LEXER)
              ? Optional.of(user)
              : page.file().rules().stream().filter(rule -> rule.is(Rule.Trait.LEXER)).findFirst();
      String head = (user.is(Rule.Trait.LEXER) ? "fragment " : "") + name;
      List<String> body = List.of("'" + name.toLowerCase(Locale.ROOT) + "'");
      return first.map(
          next ->
              fix(
                  "Create the token '" + name + "'",
                  patch ->
                      patch.insertLine(
                          page.startWithComments(next), page.define(head, body, next))));
    }
    return user.is(Rule.Trait.LEXER)
        ? Optional.empty()
        : Optional.of(
            fix(
                "Create the rule '" + name + "'",
                patch -> patch.addAfter(user, page.text(use.span()), List.of(""))));
  }

  /** The users of an unreachable rule are unreachable too, and go with it. */
  private Optional<QuickFix> remove(Rule rule, Code why) {
    List<String> doomed = new ArrayList<>(List.of(rule.name()));
    Map<String, Set<String>> users = new HashMap<>();
    grammar
        .rules()
        .forEach(
            user ->
                user.body()
                    .all(Expr.Name.class)
                    .forEach(
                        use ->
                            users
                                .computeIfAbsent(use.name(), name -> new LinkedHashSet<>())
                                .add(user.name())));
    for (int index = 0; index < doomed.size(); index++) {
      users.getOrDefault(doomed.get(index), Set.of()).stream()
          .filter(user -> !doomed.contains(user))
          .forEachOrdered(doomed::add);
    }
    List<String> entries = grammar.entries();
    if ((why == Code.UNPRODUCTIVE_RULE && doomed.size() > 1)
        || doomed.stream()
            .anyMatch(name -> entries.contains(name) || page.definitions(name).isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        fix(
            "Remove "
                + Words.list(
                    doomed.stream().map(name -> "'" + name + "'").toList(), MOST_NAMED, "and"),
            patch -> doomed.forEach(name -> page.definitions(name).forEach(patch::remove))));
  }

  private QuickFix addEof(Rule entry, Span marked) {
    for (Expr.Sequence alternative : entry.alternatives()) {
      List<Expr> items = alternative.matchingItems();
      if (alternative.span().equals(marked) && !items.isEmpty()) {
        return fix(
            "End this alternative with EOF",
            patch -> patch.insert(items.get(items.size() - 1).span().end(), " EOF"));
      }
    }
    String name =
        grammar.rule("start").isEmpty()
            ? "start"
            : new Site(page, grammar, entry, marked).freshName("input");
    return fix(
        "Add the entry rule '" + name + " : " + entry.name() + " EOF ;'",
        patch ->
            patch.insertLine(
                page.startWithComments(entry),
                page.define(name, List.of(entry.name() + " EOF"), entry)));
  }

  /** No move helps against a literal of the parser, or a token that matches the same. */
  private Optional<QuickFix> moveUp(Rule token, Finding finding) {
    List<Rule> winners =
        page.file().rules().stream()
            .filter(
                rule ->
                    rule.is(Rule.Trait.LEXER)
                        && finding.related().stream()
                            .anyMatch(
                                winner ->
                                    winner.location().isIn(rule.source().uri())
                                        && winner.location().span().equals(rule.nameSpan())))
            .toList();
    if (winners.isEmpty()
        || winners.size() < finding.related().size()
        || page.text(winners.get(0).body().span()).equals(page.text(token.body().span()))) {
      return Optional.empty();
    }
    Span own = new Span(page.startWithComments(token), token.span().end());
    String moved = page.text(page.ownLines(own).orElse(own)).strip();
    return Optional.of(
        fix(
            "Move '" + token.name() + "' above '" + winners.get(0).name() + "'",
            patch -> {
              patch.insertLine(page.startWithComments(winners.get(0)), moved);
              patch.removeLines(own);
            }));
  }

  private QuickFix ignore(Code code, Optional<Rule> around) {
    String words = "gramlens: ignore " + code.id();
    String remark = page.syntax().remark().formatted(words);
    if (around.isEmpty()) {
      return fix(
          "Ignore " + code.id() + " in this file",
          patch ->
              patch.insertLine(page.file().source().text().startsWith("\uFEFF") ? 1 : 0, remark));
    }
    Rule rule = around.get();
    return fix(
        "Ignore " + code.id() + " in '" + rule.name() + "'",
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
