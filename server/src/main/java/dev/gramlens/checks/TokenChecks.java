package dev.gramlens.checks;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.grammar.Grammar;
import java.util.List;
import java.util.stream.Stream;

/**
 * The checks of which tokens can reach the parser. They walk the lexer, so they are not run on
 * every edit.
 */
public final class TokenChecks {
  private TokenChecks() {}

  /** Shadowed tokens and dead alternatives, in all files of the grammar. */
  public static List<Finding> findings(Grammar grammar, Budget budget) {
    LostTokens lost = new LostTokens(grammar, budget);
    return Stream.concat(
            lost.shadowedTokens().stream(),
            DeadAlternatives.findings(grammar, lost, budget).stream())
        .toList();
  }
}
