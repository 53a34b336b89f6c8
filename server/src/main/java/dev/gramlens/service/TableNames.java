package dev.gramlens.service;

import dev.gramlens.core.Location;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lookahead.Chains;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names the symbols and productions of a table by the author's text. */
final class TableNames {
  private final Grammar grammar;
  private final Cfg cfg;
  private final String end;

  TableNames(Grammar grammar) {
    this.grammar = grammar;
    cfg = grammar.cfg();
    Terminal terminal = grammar.vocabulary().get(Terminal.END);
    end =
        terminal.name().isEmpty() && grammar.vocabulary().spelled("$").isEmpty()
            ? "$"
            : terminal.spelling();
  }

  String token(int token) {
    return token == Terminal.END ? end : grammar.vocabulary().get(token).spelling();
  }

  List<String> tokens(IntStream tokens) {
    return tokens.mapToObj(this::token).toList();
  }

  /** Which part of its rule a nonterminal is; null if it is the whole rule. */
  @Nullable String part(int nonterminal) {
    Origin origin = cfg.origin(nonterminal);
    return switch (origin.role()) {
      case RULE -> null;
      case OPERAND -> "an operand";
      case OPERATORS -> "after an operand";
      default -> origin.location().excerpt();
    };
  }

  String choice(Production production) {
    boolean optional = cfg.origin(production.head()).role() == Origin.Role.OPTIONAL;
    return switch (production.origin().role()) {
      case ENTER -> optional ? "take it" : "repeat";
      case SKIP -> optional ? "skip it" : "stop";
      default -> text(production.origin().location());
    };
  }

  TableJson.Step step(Chains.Step step) {
    Origin origin = step.origin();
    Location place =
        grammar.rule(origin.rule()).orElseThrow().alternatives().stream()
            .map(Expr::span)
            .filter(span -> step.kind() != Chains.Kind.ENTRY && span.contains(origin.expr().span()))
            .findFirst()
            .map(origin.source()::at)
            .orElse(origin.location());
    String alternative = origin.rule() + " -> " + text(place);
    String symbol = cfg.name(step.symbol());
    String message =
        switch (step.kind()) {
          case STARTS -> symbol + " can start " + alternative;
          case ENDS -> symbol + " can end " + alternative;
          case PRECEDES ->
              cfg.name(step.next().orElseThrow())
                  + " can come after "
                  + symbol
                  + " in "
                  + alternative;
          case ENTRY -> "the input can end after the entry rule " + symbol;
        };
    return new TableJson.Step(origin.rule(), LocationJson.of(place), message);
  }

  private static String text(Location place) {
    return place.excerpt().isEmpty() ? "ε" : place.excerpt();
  }
}
