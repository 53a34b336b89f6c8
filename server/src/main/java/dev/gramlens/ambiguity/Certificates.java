package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.lr.BisonTable;
import dev.gramlens.ambiguity.lr.CanonicalLr;
import dev.gramlens.ambiguity.lr.InlinedHelpers;
import dev.gramlens.ambiguity.lr.LrTable;
import dev.gramlens.ambiguity.noncanonical.Brackets;
import dev.gramlens.ambiguity.noncanonical.NoncanonicalFilter;
import dev.gramlens.ambiguity.noncanonical.Precision;
import dev.gramlens.ambiguity.noncanonical.Suspects;
import dev.gramlens.ambiguity.overlap.Overlaps;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Production;
import dev.gramlens.lookahead.LlK;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The proofs of unambiguity, cheapest first. They can be run in turns with a search for two trees:
 * a call goes on with the method at which the last one ran out of budget.
 */
public final class Certificates {
  /** How a grammar was proved unambiguous. */
  public enum Method {
    LL1("LL(1)"),
    LALR1("LALR(1)"),
    PRECEDENCE("LALR(1) with precedence"),
    LR1("LR(1)"),
    LLK("LL(k)"),
    NONCANONICAL("noncanonical test"),
    BRACKETS("noncanonical test between brackets"),

    OVERLAP("overlap test");

    private final String label;

    Method(String label) {
      this.label = label;
    }

    /** The name that users see. */
    public String label() {
      return label;
    }
  }

  private record Attempt(Method method, long mostSteps, Predicate<Budget> proves) {}

  /** An LR automaton can be exponentially large, and must leave time for the other methods. */
  private static final long STEPS_FOR_TABLE = 20_000_000;

  private static final long STEPS_FOR_TEST = 300_000_000;

  private static final long STEPS_FOR_OVERLAPS = 2_000_000;

  /** A grammar that is LL(k) for a smaller k is so for this one too. */
  private static final int LOOKAHEAD = 8;

  private final Cfg cfg;
  private final Deque<Attempt> attempts = new ArrayDeque<>();

  /** The smallest grammar so far that is ambiguous exactly if the given one is. */
  private Cfg remainder;

  private @Nullable LrTable table;
  private @Nullable Suspects suspects;

  /** {@code cfg} has no useless productions and no EOF; all its entries count. */
  public Certificates(Cfg cfg) {
    this(cfg, Optional.empty());
  }

  /**
   * Respects the grammar's precedence declarations. {@code sentences} is its {@link
   * Grammar#language}.
   */
  public Certificates(Grammar grammar, Cfg sentences) {
    this(sentences, Optional.of(grammar).filter(declared -> !declared.precedence().isEmpty()));
  }

  private Certificates(Cfg cfg, Optional<Grammar> withPrecedence) {
    this.cfg = cfg;
    remainder = cfg;
    plan(Method.LL1, STEPS_FOR_TABLE, this::isLl1);
    plan(Method.LALR1, STEPS_FOR_TABLE, this::isLalr1);
    withPrecedence.ifPresent(
        grammar ->
            plan(
                Method.PRECEDENCE,
                STEPS_FOR_TEST,
                budget -> new BisonTable(grammar, cfg, budget).table().isDeterministic()));
    plan(
        Method.LR1,
        STEPS_FOR_TABLE,
        budget -> table != null && CanonicalLr.isDeterministic(table, budget));
    plan(Method.NONCANONICAL, STEPS_FOR_TEST, this::passesFilter);
    plan(
        Method.LLK,
        STEPS_FOR_OVERLAPS,
        budget -> cfg.entries().size() == 1 && LlK.holds(cfg, LOOKAHEAD, budget));
    plan(
        Method.OVERLAP,
        STEPS_FOR_OVERLAPS,
        budget -> Overlaps.provesUnambiguous(remainder, budget));
    plan(Method.NONCANONICAL, STEPS_FOR_TABLE, budget -> passesFinerFilter(remainder, budget));
    plan(
        Method.BRACKETS,
        STEPS_FOR_TABLE,
        budget ->
            Brackets.cut(remainder, budget)
                .filter(cut -> passesFinerFilter(cut, budget))
                .isPresent());
  }

  private void plan(Method method, long mostSteps, Predicate<Budget> proves) {
    attempts.add(new Attempt(method, mostSteps, proves));
  }

  /**
   * Tries the methods that are left.
   *
   * @return the first that succeeds, or nothing once all have failed
   * @throws Budget.Exhausted if the budget runs out first
   */
  public Optional<Method> prove(Budget budget) {
    while (!attempts.isEmpty()) {
      Attempt attempt = attempts.element();
      if (budget
          .attempt(attempt.mostSteps(), part -> Optional.of(attempt.proves().test(part)))
          .orElse(false)) {
        return Optional.of(attempt.method());
      }
      attempts.remove();
    }
    return Optional.empty();
  }

  /** Whether every method has failed. */
  public boolean isDone() {
    return attempts.isEmpty();
  }

  /** What the noncanonical test has left so far; nothing before its first run has ended. */
  public Optional<Suspects> suspects() {
    return Optional.ofNullable(suspects);
  }

  /** One token of lookahead tells the productions of each nonterminal apart. */
  private boolean isLl1(Budget budget) {
    BitSet taken = new BitSet();
    for (int symbol : cfg.nonterminals().toArray()) {
      taken.clear();
      for (Production production : cfg.productionsOf(symbol)) {
        budget.poll();
        BitSet lookahead = cfg.firstFollow().lookahead(production, 0);
        if (lookahead.intersects(taken)) {
          return false;
        }
        taken.or(lookahead);
      }
    }
    return true;
  }

  private boolean isLalr1(Budget budget) {
    table = LrTable.of(InlinedHelpers.of(cfg, budget), budget);
    return table.isDeterministic();
  }

  private boolean passesFilter(Budget budget) {
    suspects = NoncanonicalFilter.run(cfg, budget);
    remainder = suspects.remainder().cfg().trimmed();
    return suspects.provesUnambiguous();
  }

  /** Filters with inlined helpers and at every precision, then tries LR(1) on what is left. */
  private static boolean passesFinerFilter(Cfg cfg, Budget budget) {
    Suspects left =
        NoncanonicalFilter.run(
            InlinedHelpers.of(cfg, budget), List.of(Precision.LOOKAHEAD, Precision.CALLER), budget);
    return left.provesUnambiguous()
        || CanonicalLr.isDeterministic(
            LrTable.of(left.remainder().cfg().trimmed(), budget), budget);
  }
}
