package dev.gramlens.service;

import static java.util.Objects.requireNonNullElse;

import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Typos;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.OperatorRule;
import dev.gramlens.grammar.Tool;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code grammar/table}: nullable, FIRST, FOLLOW, the LL(k) table and its conflicts. */
public final class TableRequest implements Request<TableRequest.Parameters, TableJson> {
  /** The rest of the time is for writing the answer. */
  private static final double SEARCH_SHARE = 0.8;

  /**
   * A full table has megabytes, so a short timeout leaves up to half of its time for writing them.
   */
  private static final double WRITING_MILLIS = 500;

  /**
   * The grammar, and what to list of it.
   *
   * @param k by default the configured one
   * @param rule the only rule to list
   */
  public record Parameters(
      GrammarRef grammar,
      @Nullable Integer k,
      @Nullable String rule,
      @Nullable Long timeoutMs,
      @Nullable Long seed)
      implements Params {}

  @Override
  public String method() {
    return "grammar/table";
  }

  @Override
  public Class<Parameters> params() {
    return Parameters.class;
  }

  @Override
  public TableJson run(Snapshot snapshot, Parameters params, Budget budget) {
    double writingShare = Math.min(0.5, WRITING_MILLIS / params.timeoutOrDefault());
    Budget search = budget.withShareOfTime(Math.min(SEARCH_SHARE, 1 - writingShare));
    return search
        .prepare(() -> tabulation(snapshot.standalone(params.grammar()), params))
        .map(tabulation -> tabulation.result(search))
        .orElseGet(() -> unread(snapshot, params));
  }

  /** A comment in the grammar may set k too, but that is not known yet. */
  private static TableJson unread(Snapshot snapshot, Parameters params) {
    int k = requireNonNullElse(params.k(), snapshot.settings(params.grammar().uri()).lookahead());
    return new TableJson(
        "unknown", k, "", List.of(), List.of(), List.of(), true, List.of(Preparation.UNREAD));
  }

  private static Tabulation tabulation(Model model, Parameters params) {
    model.requireSound();
    // This refuses a file that has no parser rules.
    model.start();
    int k =
        Limits.within(
            "k", requireNonNullElse(params.k(), model.settings().lookahead()), 1, Limits.LOOKAHEAD);
    Grammar grammar = model.grammar();
    String only = params.rule();
    if (only != null && grammar.rule(only).isEmpty()) {
      throw new InputException(
          "there is no rule " + Words.quoted(only) + Typos.suggestion(only, grammar.ruleNames()));
    }
    return new Tabulation(
        grammar, k, rule -> only == null || only.equals(rule), assumptions(model));
  }

  private static List<String> assumptions(Model model) {
    Grammar grammar = model.grammar();
    List<String> notes = new ArrayList<>(Doubts.of(model));
    if (grammar.rules().stream().anyMatch(rule -> rule.has(Expr.Note.Kind.PREDICATE))) {
      notes.add("Predicates count as true; they may settle a conflict.");
    }
    if (!grammar.precedence().isEmpty()) {
      notes.add("Precedence declarations play no part in an LL table.");
    }
    if (grammar.tool() == Tool.ANTLR && grammar.rules().stream().anyMatch(OperatorRule::applies)) {
      notes.add("Directly left-recursive rules are read as ANTLR does: as operands and operators.");
    }
    return notes;
  }
}
