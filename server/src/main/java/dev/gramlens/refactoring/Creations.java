package dev.gramlens.refactoring;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.antlr.ReservedNames;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The quick fixes that define an undefined name or literal. */
record Creations(Page page, Grammar grammar, List<GrammarFile> files) {
  private static final Pattern SECTION_MARK = Pattern.compile("^%%", Pattern.MULTILINE);
  private static final Pattern WORD_OR_SIGN = Pattern.compile("[A-Za-z]\\w*|\\S");

  Optional<QuickFix> definition(Rule user, Span marked) {
    for (Expr use : user.body().all(Expr.class)) {
      if (use.span().equals(marked)
          && use instanceof Expr.Literal literal
          && grammar.tool().isTopDown()) {
        return token(nameFor(literal.text()), page.text(marked));
      }
      if (use.span().equals(marked) && use instanceof Expr.Name name && !isDefined(name.name())) {
        return named(name, user);
      }
    }
    return Optional.empty();
  }

  private Optional<QuickFix> named(Expr.Name use, Rule user) {
    String name = use.name();
    if (grammar.tool() == Tool.YACC && name.equals(name.toUpperCase(Locale.ROOT))) {
      return declaration(name, user);
    }
    boolean inLexer = user.is(Rule.Trait.LEXER);
    if (grammar.tool().isTopDown() && Character.isUpperCase(name.charAt(0))) {
      String literal = "'" + name.toLowerCase(Locale.ROOT) + "'";
      return inLexer
          ? Optional.of(
              QuickFix.of(
                  "Create the token '" + name + "'",
                  page,
                  patch -> patch.addBefore(user, "fragment " + name, literal)))
          : token(name, literal);
    }
    return inLexer
        ? Optional.empty()
        : Optional.of(
            QuickFix.of(
                "Create the rule '" + name + "'",
                page,
                patch -> patch.addAfter(user, page.text(use.span()), List.of(""))));
  }

  private Optional<QuickFix> declaration(String token, Rule user) {
    return SECTION_MARK
        .matcher(page.code(0, user.span().start()))
        .results()
        .reduce((earlier, later) -> later)
        .map(
            mark ->
                QuickFix.of(
                    "Declare the token '" + token + "'",
                    page,
                    patch -> patch.insertLine(mark.start(), "%token " + token)));
  }

  /** It goes before the other tokens, so that a rule for identifiers does not shadow it. */
  private Optional<QuickFix> token(String name, String literal) {
    for (GrammarFile file : files) {
      Optional<Rule> first =
          file.rules().stream().filter(rule -> rule.is(Rule.Trait.LEXER)).findFirst();
      if (first.isPresent()) {
        String place =
            page.holds(first.get()) ? "" : " in " + Words.visible(file.source().fileName());
        return Optional.of(
            QuickFix.of(
                "Create the token '" + name + "'" + place,
                new Page(file),
                patch -> patch.addBefore(first.get(), name, literal)));
      }
    }
    return Optional.empty();
  }

  /** DEFER for 'defer', and PLUS_EQUALS for '+='. */
  private String nameFor(String text) {
    String words =
        WORD_OR_SIGN
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .map(Creations::spoken)
            .collect(joining("_"));
    String stem =
        words.isEmpty() ? "BLANK" : words.toUpperCase(Locale.ROOT).replaceAll("\\W+", "_");
    return IntStream.iterate(1, count -> count + 1)
        .mapToObj(count -> count == 1 ? stem : stem + "_" + count)
        .filter(name -> !isTaken(name))
        .findFirst()
        .orElseThrow();
  }

  private static String spoken(String wordOrSign) {
    return wordOrSign.matches("[A-Za-z].*")
        ? wordOrSign
        : Objects.requireNonNullElse(Character.getName(wordOrSign.codePointAt(0)), "SIGN")
            .replace(" SIGN", "");
  }

  private boolean isTaken(String name) {
    return isDefined(name)
        || ReservedNames.contains(name)
        || files.stream()
            .flatMap(file -> file.statements().stream())
            .flatMap(statement -> statement.declarations().stream())
            .anyMatch(declared -> declared.name().equals(name));
  }

  private boolean isDefined(String name) {
    return files.stream()
        .flatMap(file -> file.rules().stream())
        .anyMatch(rule -> rule.name().equals(name));
  }
}
