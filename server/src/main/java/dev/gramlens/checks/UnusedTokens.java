package dev.gramlens.checks;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Tokens that reach the parser although no rule mentions them, or matches them by a wildcard. */
final class UnusedTokens {
  private UnusedTokens() {}

  static List<Finding> findings(Grammar grammar, Budget budget) {
    Map<Integer, Terminal> unused = new LinkedHashMap<>();
    for (Terminal terminal : grammar.vocabulary().terminals()) {
      if (terminal.kind() == Terminal.Kind.DEFINED
          && grammar.cfg().usesOf(terminal.id()).isEmpty()
          && !terminal.location().equals(Location.NOWHERE)) {
        unused.put(terminal.id(), terminal);
      }
    }
    if (unused.isEmpty() || grammar.rules().isEmpty()) {
      return List.of();
    }
    Consumer<Expr> markUsed =
        item -> {
          budget.poll();
          mentioned(grammar, item).ifPresent(terminal -> unused.remove(terminal.id()));
        };
    grammar.rules().forEach(rule -> rule.body().walk(markUsed));
    BitSet lexed = new BitSet();
    for (LexerSpec.Entry entry : grammar.lexer().entries()) {
      if (entry.terminal() >= 0) {
        lexed.set(entry.terminal());
      }
      // A literal in a lexer rule is only text, even where a token has the same.
      entry
          .rule()
          .body()
          .walk(
              item -> {
                if (!(item instanceof Expr.Literal)) {
                  markUsed.accept(item);
                }
              });
      if (unused.containsKey(entry.terminal()) && isNotForTheParser(entry.rule())) {
        unused.remove(entry.terminal());
      }
    }
    // A token that is only declared is there for the lexer's superclass to emit.
    return unused.values().stream()
        .filter(terminal -> lexed.get(terminal.id()) || !grammar.lexer().hasSuperClass())
        .map(terminal -> finding(terminal, lexed.get(terminal.id())))
        .toList();
  }

  private static Finding finding(Terminal terminal, boolean lexed) {
    return new Finding(
        Code.UNUSED_TOKEN,
        Severity.HINT,
        terminal.location(),
        "no rule uses the token "
            + Terminals.quote(terminal)
            + (lexed
                ? ", so input that contains it cannot be parsed"
                : "; use it or delete its declaration"));
  }

  private static Optional<Terminal> mentioned(Grammar grammar, Expr item) {
    if (item instanceof Expr.Note note
        && (note.kind() == Expr.Note.Kind.TYPE
            || note.kind() == Expr.Note.Kind.PRECEDENCE
            || note.kind() == Expr.Note.Kind.MENTION)) {
      return grammar.vocabulary().spelled(note.argument());
    }
    return grammar.terminalOf(item);
  }

  /**
   * It emits another token, its code or broken text may do so, or it is there to catch bad input.
   */
  private static boolean isNotForTheParser(Rule rule) {
    return rule.has(Expr.Note.Kind.TYPE)
        || rule.has(Expr.Note.Kind.MORE)
        || rule.has(Expr.Note.Kind.ACTION)
        || !rule.body().all(Expr.Opaque.class).isEmpty()
        || rule.alternatives().stream()
            .map(Expr.Sequence::matchingItems)
            .anyMatch(
                items ->
                    items.size() == 1
                        && items.get(0) instanceof Expr.AnyBut any
                        && any.excluded().isEmpty());
  }
}
