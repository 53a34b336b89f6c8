package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.noncanonical.NoncanonicalFilter;
import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.EndOfInput;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Tool;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The {@code potential-ambiguity} findings: the choices that the noncanonical test cannot clear.
 */
public final class PotentialAmbiguity {
  /** A few seconds of work. It bounds the wait where the caller's budget does not. */
  private static final long MOST_STEPS = 300_000_000;

  private PotentialAmbiguity() {}

  /** At most one finding for each rule, and none if the budget runs out. */
  public static List<Finding> findings(Grammar grammar, Budget budget) {
    Cfg cfg = EndOfInput.remove(grammar.cfg());
    List<Parting> partings =
        budget
            .run(
                whole ->
                    whole.attempt(
                        MOST_STEPS,
                        part -> Optional.of(NoncanonicalFilter.run(cfg, part).partings())))
            .orElse(List.of());
    Severity severity = grammar.tool() == Tool.ANTLR ? Severity.HINT : Severity.INFORMATION;
    Map<String, Parting> byRule = new LinkedHashMap<>();
    partings.stream()
        .filter(
            parting ->
                !hasPrecedence(grammar, parting.production())
                    && !hasPrecedence(grammar, parting.rival()))
        .sorted(Comparator.comparingInt(parting -> parting.production().id()))
        .forEach(parting -> byRule.putIfAbsent(parting.production().origin().rule(), parting));
    return byRule.values().stream()
        .map(parting -> PartingMessage.finding(parting, severity))
        .toList();
  }

  /** Whether the author has told Yacc how to settle this production's conflicts. */
  private static boolean hasPrecedence(Grammar grammar, Production production) {
    return production.body().stream().anyMatch(grammar.precedence()::containsKey)
        || (production.origin().expr() instanceof Expr.Sequence alternative
            && alternative.note(Expr.Note.Kind.PRECEDENCE).isPresent());
  }
}
