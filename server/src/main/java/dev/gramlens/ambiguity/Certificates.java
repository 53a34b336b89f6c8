package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.lr.BisonTable;
import dev.gramlens.ambiguity.lr.CanonicalLr;
import dev.gramlens.ambiguity.lr.InlinedHelpers;
import dev.gramlens.ambiguity.lr.LrTable;
import dev.gramlens.ambiguity.noncanonical.NoncanonicalFilter;
import dev.gramlens.ambiguity.noncanonical.Suspects;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Production;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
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
    NONCANONICAL("noncanonical test"),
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

  private final Cfg cfg;
  private final Deque<Attempt> attempts = new ArrayDeque<>();
  private @Nullable LrTable lastTable;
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
    attempts.add(new Attempt(Method.LL1, STEPS_FOR_TABLE, this::isLl1));
    attempts.add(new Attempt(Method.LALR1, STEPS_FOR_TABLE, this::isLalr1));
    withPrecedence.ifPresent(
        grammar ->
            attempts.add(
                new Attempt(
                    Method.PRECEDENCE,
                    STEPS_FOR_TEST,
                    budget -> new BisonTable(grammar, cfg, budget).table().isDeterministic())));
    attempts.add(
        new Attempt(
            Method.LR1,
            STEPS_FOR_TABLE,
            budget -> lastTable != null && CanonicalLr.isDeterministic(lastTable, budget)));
    attempts.add(new Attempt(Method.NONCANONICAL, STEPS_FOR_TEST, this::passesFilter));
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
    lastTable = LrTable.of(InlinedHelpers.of(cfg, budget), budget);
    return lastTable.isDeterministic();
  }

  private boolean passesFilter(Budget budget) {
    suspects = NoncanonicalFilter.run(cfg, budget);
    return suspects.provesUnambiguous();
  }
}
