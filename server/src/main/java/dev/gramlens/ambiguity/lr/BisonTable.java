package dev.gramlens.ambiguity.lr;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Precedence;
import dev.gramlens.grammar.Production;
import dev.gramlens.parsing.Derivation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The LALR(1) table that Bison builds, after its precedence declarations have settled what they
 * can. A conflict that they leave keeps all its actions. The trees of a grammar <em>as
 * declared</em> are the runs of this table, so it is unambiguous if no conflict is left.
 *
 * <p>Precedence only ever decides between a shift and a reduction that both have one. The higher
 * wins; at the same level {@code %left} reduces, {@code %right} shifts, {@code %nonassoc} makes the
 * token an error and {@code %precedence} leaves the conflict.
 */
public final class BisonTable {
  /** Bison numbers rules as they are written, with mid-rule actions before their alternative. */
  private static final Comparator<Production> RULE_ORDER =
      Comparator.<Production>comparingInt(production -> production.origin().expr().span().start())
          .thenComparing(production -> production.origin().role() != Origin.Role.GLUE)
          .thenComparingInt(Production::id);

  private final Grammar grammar;
  private final Cfg sentences;
  private final LrAutomaton automaton;
  private final LrTable table;

  /** {@code sentences} is the {@link Grammar#language} of one of the grammar's rules. */
  public BisonTable(Grammar grammar, Cfg sentences, Budget budget) {
    this.grammar = grammar;
    this.sentences = sentences;
    LrTable unsettled = LrTable.of(MidRuleActions.insertedInto(sentences, grammar), budget);
    automaton = unsettled.automaton();
    List<LrTable.Row> rows = new ArrayList<>();
    for (int state = 0; state < automaton.stateCount(); state++) {
      budget.poll();
      rows.add(settled(state, unsettled.row(state)));
    }
    table = new LrTable(automaton, rows);
  }

  /**
   * The settled table. Its grammar has the symbols and productions of the sentences under the same
   * numbers, and past them an empty rule for each mid-rule action.
   */
  public LrTable table() {
    return table;
  }

  /** Whether a derivation of a whole sentence survives the precedence declarations. */
  public boolean admits(Derivation derivation) {
    return run(derivation).stream().allMatch(this::allows);
  }

  /**
   * Whether Bison's parser builds this very tree: where a conflict is left it shifts, or else
   * reduces the earliest rule. Of two trees it may build neither.
   */
  public boolean takes(Derivation derivation) {
    return run(derivation).stream().allMatch(action -> allows(action) && isDefault(action));
  }

  /** Of two trees of one sentence, the one whose action Bison prefers where they part. */
  public Derivation preferred(Derivation one, Derivation other) {
    List<Run.Action> ones = run(one);
    List<Run.Action> others = run(other);
    Comparator<Run.Action> shiftFirst =
        Comparator.comparing(Run.Action::reduction, Comparator.nullsFirst(RULE_ORDER));
    return IntStream.range(0, Math.min(ones.size(), others.size()))
                .map(step -> shiftFirst.compare(ones.get(step), others.get(step)))
                .filter(order -> order != 0)
                .findFirst()
                .orElse(0)
            <= 0
        ? one
        : other;
  }

  private List<Run.Action> run(Derivation derivation) {
    return Run.of(automaton, sentences, derivation.productions());
  }

  private boolean allows(Run.Action action) {
    Production reduction = action.reduction();
    return reduction == null
        ? table.shifts(action.state(), action.token())
        : table.lookahead(action.state(), reduction.id()).get(action.token());
  }

  private boolean isDefault(Run.Action action) {
    return reductionTaken(action.state(), action.token())
        .equals(Optional.ofNullable(action.reduction()));
  }

  /** The reduction that Bison's parser makes; nothing if it shifts or fails. */
  Optional<Production> reductionTaken(int state, int token) {
    return table.shifts(state, token)
        ? Optional.empty()
        : table.reductions(state, token).stream().min(RULE_ORDER);
  }

  /** Rules go in their order: once one has beaten a shift, later ones no longer meet it. */
  private LrTable.Row settled(int state, LrTable.Row row) {
    BitSet shifts = (BitSet) row.shifts().clone();
    List<BitSet> lookaheads = row.lookaheads().stream().map(set -> (BitSet) set.clone()).toList();
    List<Production> complete =
        automaton.reductions(state).stream().mapToObj(automaton.cfg().productions()::get).toList();
    BitSet errors = new BitSet();
    for (Production production : complete.stream().sorted(RULE_ORDER).toList()) {
      BitSet lookahead = lookaheads.get(complete.indexOf(production));
      if (lookahead.intersects(shifts)) {
        precedenceOf(production).ifPresent(rule -> settle(rule, lookahead, shifts, errors));
      }
    }
    lookaheads.forEach(lookahead -> lookahead.andNot(errors));
    return new LrTable.Row(shifts, lookaheads);
  }

  private void settle(Precedence rule, BitSet lookahead, BitSet shifts, BitSet errors) {
    for (int token : lookahead.stream().filter(shifts::get).toArray()) {
      Precedence operator = grammar.precedence().get(token);
      if (operator == null) {
        continue;
      }
      if (operator.level() != rule.level()) {
        (operator.level() < rule.level() ? shifts : lookahead).clear(token);
        continue;
      }
      switch (operator.associativity()) {
        case LEFT -> shifts.clear(token);
        case RIGHT -> lookahead.clear(token);
        case NONASSOC -> {
          shifts.clear(token);
          errors.set(token);
        }
        case PRECEDENCE -> {}
      }
    }
  }

  private Optional<Precedence> precedenceOf(Production production) {
    return production.origin().role() == Origin.Role.ALTERNATIVE
            && production.origin().expr() instanceof Expr.Sequence alternative
        ? Precedence.of(grammar, alternative)
        : Optional.empty();
  }
}
