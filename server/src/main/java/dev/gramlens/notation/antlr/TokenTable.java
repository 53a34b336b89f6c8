package dev.gramlens.notation.antlr;

import static java.util.stream.Collectors.toSet;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Expr.Note;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Gives lexer rules their tokens as ANTLR does, and a literal to the rule that is just that
 * literal.
 */
final class TokenTable {
  private static final int NO_TOKEN = -1;

  private final Vocabulary.Builder vocabulary;
  private final boolean ignoresCase;
  private final List<LexerSpec.Entry> entries = new ArrayList<>();

  TokenTable(Vocabulary.Builder vocabulary, boolean ignoresCase) {
    this.vocabulary = vocabulary;
    this.ignoresCase = ignoresCase;
  }

  List<LexerSpec.Entry> entries() {
    return List.copyOf(entries);
  }

  /** The lexer of a combined grammar: the literals that only its parser rules have come first. */
  void addCombined(List<Unit.Member> members) {
    Set<String> defined = members.stream().map(member -> literalOf(member.rule())).collect(toSet());
    for (Unit.Member member : members) {
      Budget.checkpoint();
      Rule user = member.rule();
      if (!user.is(Rule.Trait.LEXER)) {
        user.body().all(Expr.Literal.class).stream()
            .filter(literal -> defined.add(literal.text()))
            .forEach(literal -> addImplicit(user, literal));
      }
    }
    addLexerRules(members);
  }

  void addLexerRules(List<Unit.Member> members) {
    List<Unit.Member> lexerRules =
        members.stream().filter(member -> member.rule().is(Rule.Trait.LEXER)).toList();
    Set<String> retyped =
        lexerRules.stream()
            .flatMap(member -> member.rule().alternatives().stream())
            .filter(alternative -> !isHidden(alternative))
            .flatMap(alternative -> alternative.note(Note.Kind.TYPE).stream())
            .map(Note::argument)
            .collect(toSet());
    for (Unit.Member member : lexerRules) {
      Rule rule = member.rule();
      boolean caseless =
          rule.is(Rule.Trait.CASE_INSENSITIVE)
              || (ignoresCase && !rule.is(Rule.Trait.CASE_SENSITIVE));
      entries.add(
          new LexerSpec.Entry(
              rule, member.mode(), addToken(rule, retyped.contains(rule.name())), caseless));
    }
  }

  private int addToken(Rule rule, boolean emittedByOthers) {
    String literal = literalOf(rule);
    List<Expr.Sequence> own =
        rule.alternatives().stream()
            .filter(
                alternative ->
                    alternative.note(Note.Kind.MORE).isEmpty()
                        && alternative.note(Note.Kind.TYPE).isEmpty())
            .toList();
    if (rule.is(Rule.Trait.FRAGMENT) || (own.isEmpty() && literal.isEmpty() && !emittedByOthers)) {
      return NO_TOKEN;
    }
    boolean hidden = !emittedByOthers && own.stream().allMatch(TokenTable::isHidden);
    return vocabulary.add(
        hidden ? Terminal.Kind.HIDDEN : Terminal.Kind.DEFINED,
        rule.name(),
        rule.name(),
        vocabulary.hasLiteral(literal) ? "" : literal,
        rule.location());
  }

  private void addImplicit(Rule user, Expr.Literal literal) {
    String spelling = user.source().text(literal.span());
    int terminal =
        vocabulary.add(Terminal.Kind.IMPLICIT, spelling, "", literal.text(), user.locate(literal));
    entries.add(
        new LexerSpec.Entry(
            ruleFor(spelling, literal, user.source()),
            LexerSpec.DEFAULT_MODE,
            terminal,
            ignoresCase));
  }

  /** A lexer rule that is just the literal, at the literal's place. */
  static Rule ruleFor(String name, Expr.Literal literal, Source source) {
    Span span = literal.span();
    Expr.Choice body = new Expr.Choice(List.of(new Expr.Sequence(List.of(literal), span)), span);
    return new Rule(name, Set.of(Rule.Trait.LEXER), body, source, span, span);
  }

  private static String literalOf(Rule rule) {
    if (!rule.is(Rule.Trait.LEXER)
        || rule.is(Rule.Trait.FRAGMENT)
        || rule.alternatives().size() != 1) {
      return "";
    }
    List<Expr> items = rule.alternatives().get(0).items();
    return !items.isEmpty()
            && items.get(0) instanceof Expr.Literal literal
            && rule.alternatives().get(0).matchingItems().size() == 1
        ? literal.text()
        : "";
  }

  private static boolean isHidden(Expr.Sequence alternative) {
    return alternative.note(Note.Kind.SKIP).isPresent()
        || alternative
            .note(Note.Kind.CHANNEL)
            .filter(channel -> !LexerSpec.isDefaultChannel(channel.argument()))
            .isPresent();
  }
}
