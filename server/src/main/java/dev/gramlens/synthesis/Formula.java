package dev.gramlens.synthesis;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.Arrays;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * A growing set of clauses and its solver. A literal is a variable's number, or minus that. Gates
 * fold constants, so known rules cost few clauses.
 */
final class Formula {
  static final int TRUE = 1;
  static final int FALSE = -TRUE;
  private static final int STEPS_PER_CLAUSE = 4;

  private final ISolver solver = SolverFactory.newDefault();
  private final Budget budget;
  private boolean contradictory;

  Formula(Budget budget) {
    this.budget = budget;
    add(new VecInt(new int[] {variable()}));
  }

  int variable() {
    return solver.nextFreeVarId(true);
  }

  void clause(int... literals) {
    budget.spend(STEPS_PER_CLAUSE);
    VecInt open = new VecInt(literals.length);
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      }
      if (literal != FALSE) {
        open.push(literal);
      }
    }
    add(open);
  }

  int and(int left, int right) {
    if (left == FALSE || right == FALSE) {
      return FALSE;
    }
    return -or(-left, -right);
  }

  int or(int... literals) {
    IntArrayList open = new IntArrayList(literals.length + 1);
    for (int literal : literals) {
      if (literal == TRUE) {
        return TRUE;
      }
      if (literal != FALSE) {
        open.add(literal);
      }
    }
    if (open.size() <= 1) {
      return open.isEmpty() ? FALSE : open.get(0);
    }
    int gate = variable();
    defineAsAny(gate, open.toArray());
    return gate;
  }

  /** Makes {@code gate} true exactly if one of the literals is. */
  void defineAsAny(int gate, int... literals) {
    for (int literal : literals) {
      clause(-literal, gate);
    }
    clause(Ints.of(literals).append(-gate).array());
  }

  /** For each n up to one past their number, whether at least n of the literals are true. */
  int[] atLeast(int[] literals) {
    int[] counts = new int[literals.length + 2];
    Arrays.fill(counts, FALSE);
    counts[0] = TRUE;
    for (int literal : literals) {
      for (int count = literals.length; count > 0; count--) {
        counts[count] = or(counts[count], and(counts[count - 1], literal));
      }
    }
    return counts;
  }

  /** Searches until the budget has counted {@code pauseAt} steps. What it has learnt is kept. */
  Outcome solve(long pauseAt, int... assumptions) {
    if (contradictory || Ints.of(assumptions).contains(FALSE)) {
      return Outcome.REFUTED;
    }
    Meter meter = new Meter(pauseAt - budget.steps());
    solver.setSearchListener(meter);
    try {
      return solver.isSatisfiable(new VecInt(assumptions)) ? Outcome.SATISFIED : Outcome.REFUTED;
    } catch (TimeoutException stopped) {
      return Outcome.PAUSED;
    } finally {
      budget.spend(meter.steps);
    }
  }

  /** The value of a literal in the last solution. */
  boolean holds(int literal) {
    return solver.model(Math.abs(literal)) == (literal > 0);
  }

  private void add(VecInt clause) {
    try {
      solver.addClause(clause);
    } catch (ContradictionException refuted) {
      contradictory = true;
    }
  }

  /** Counts the solver's work, and stops it from within. */
  @SuppressWarnings("serial")
  private final class Meter extends SearchListenerAdapter<ISolverService> {
    private final long allowance;
    private long steps;

    Meter(long allowance) {
      this.allowance = allowance;
    }

    @Override
    public void propagating(int literal) {
      steps++;
    }

    @Override
    public void beginLoop() {
      if (++steps > allowance || budget.isSpent()) {
        solver.expireTimeout();
      }
    }
  }
}
