package dev.gramlens.sentences;

import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The part of a language that the grammar's own parser is surest to accept. A parser can refuse
 * what the rules derive, so each kind of doubtful production is left out, unless no sentence with a
 * token in it would remain.
 */
public final class SafeSubset {
  private SafeSubset() {}

  public static Cfg of(Grammar grammar, Cfg language) {
    List<Predicate<Production>> doubts =
        List.of(production -> needsHiddenToken(grammar, production), SafeSubset::hasPredicate);
    Cfg safe = language;
    for (Predicate<Production> doubt : doubts) {
      Cfg rest = safe.keeping(doubt.negate());
      if (IntStream.range(0, rest.terminalCount()).anyMatch(rest.contexts()::isUseful)) {
        safe = rest;
      }
    }
    return safe;
  }

  private static boolean needsHiddenToken(Grammar grammar, Production production) {
    Vocabulary vocabulary = grammar.vocabulary();
    return production.body().stream()
        .anyMatch(
            symbol ->
                symbol < vocabulary.size()
                    && vocabulary.get(symbol).kind() == Terminal.Kind.HIDDEN);
  }

  /** Predicates are never run, so any of them may be false. */
  public static boolean hasPredicate(Production production) {
    Expr text = production.origin().expr();
    if (text instanceof Expr.Repeat repeat && production.origin().role() == Origin.Role.ENTER) {
      return isGuarded(repeat.body());
    }
    return text instanceof Expr.Sequence && isGuarded(text);
  }

  private static boolean isGuarded(Expr expr) {
    if (expr instanceof Expr.Choice) {
      return expr.children().stream().allMatch(SafeSubset::isGuarded);
    }
    if (expr instanceof Expr.Sequence
        || (expr instanceof Expr.Repeat repeat
            && repeat.times() == Expr.Repeat.Times.AT_LEAST_ONCE)) {
      return expr.children().stream().anyMatch(SafeSubset::isGuarded);
    }
    return expr instanceof Expr.Note note && note.kind() == Expr.Note.Kind.PREDICATE;
  }
}
