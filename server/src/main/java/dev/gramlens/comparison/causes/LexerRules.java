package dev.gramlens.comparison.causes;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Location;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.Lexer;
import dev.gramlens.lexing.Token;
import java.util.List;
import java.util.Optional;

/** Tells which lexer rule reads a place in a text, even if it skips what it reads. */
final class LexerRules {
  private final Grammar grammar;
  private final Lazy<Lexer> withoutSkipping;

  LexerRules(Grammar grammar) {
    this.grammar = grammar;
    withoutSkipping = new Lazy<>(() -> Lexer.of(keepingAll(grammar)));
  }

  Optional<Terminal> at(String text, int offset, Budget budget) {
    return covering(withoutSkipping.get().tokens(text, budget), offset)
        .filter(token -> token.terminal() != Token.NO_TERMINAL)
        .map(token -> grammar.vocabulary().get(token.terminal()))
        .filter(LexerRules::hasPlace);
  }

  Optional<Terminal> named(String name) {
    return grammar.vocabulary().named(name).filter(LexerRules::hasPlace);
  }

  static Optional<Token> covering(List<Token> tokens, int offset) {
    return tokens.stream()
        .filter(token -> token.span().start() <= offset && offset < token.span().end())
        .findFirst();
  }

  private static boolean hasPlace(Terminal terminal) {
    return !terminal.location().equals(Location.NOWHERE);
  }

  private static Grammar keepingAll(Grammar grammar) {
    List<LexerSpec.Entry> entries =
        grammar.lexer().entries().stream()
            .map(
                entry ->
                    new LexerSpec.Entry(
                        withoutSkip(entry.rule()),
                        entry.mode(),
                        entry.terminal(),
                        entry.ignoresCase()))
            .toList();
    return new Grammar(
        grammar.tool(),
        grammar.rules(),
        grammar.vocabulary(),
        new LexerSpec(entries, grammar.lexer().hasSuperClass(), grammar.lexer().hasMembers()),
        grammar.precedence(),
        grammar.declaredEntries());
  }

  private static Rule withoutSkip(Rule rule) {
    return rule.withBody(
        new Expr.Choice(
            rule.alternatives().stream().map(LexerRules::withoutSkip).toList(),
            rule.body().span()));
  }

  private static Expr.Sequence withoutSkip(Expr.Sequence alternative) {
    return new Expr.Sequence(
        alternative.items().stream()
            .filter(item -> !(item instanceof Expr.Note note && note.kind() == Expr.Note.Kind.SKIP))
            .toList(),
        alternative.span());
  }
}
