package dev.gramlens.synthesis;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lookahead.LlK;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The search among the grammars with one number of added productions, in the manner of "Symbolic
 * Parsing of LL(k) Grammars": the productions are unknowns of a formula.
 *
 * <p>The formula starts without examples. Each grammar that the solver proposes is judged by the
 * Earley parser and the LL(k) test, and its shortest mistake or its conflict becomes clauses. No
 * clause excludes a solution without useless productions, so a refuted formula means that there is
 * none.
 */
final class SolverTrial implements Trial {
  private static final long POLISHING_STEPS = 2_000_000;

  /** Up to this many lookahead words are encoded at once; past it, those of the examples. */
  private static final int EAGER_LOOKAHEADS = 100;

  private final Problem problem;
  private final Budget budget;
  private final Formula formula;
  private final Template template;
  private final Derivations derivations;
  private final Determinism determinism;
  private @Nullable Cfg solution;

  SolverTrial(Problem problem, Bounds bounds, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    formula = new Formula(budget);
    template = new Template(formula, problem.sketch(), bounds);
    derivations = new Derivations(formula, template);
    determinism = new Determinism(formula, template, derivations);
    if (problem.k() == 1
        || Math.pow(problem.sketch().terminalCount() - 1, problem.k()) <= EAGER_LOOKAHEADS) {
      requireAll(Ints.EMPTY);
    }
    problem.accept().stream()
        .flatMapToInt(Ints::stream)
        .distinct()
        .filter(token -> problem.sketch().usesOf(token).isEmpty())
        .forEach(token -> formula.clause(template.placesWith(symbol -> symbol == token)));
  }

  @Override
  public Outcome advance(long steps) {
    return solve(steps);
  }

  private Outcome solve(long steps, int... assumptions) {
    long pauseAt = budget.steps() + steps;
    while (true) {
      Outcome outcome = formula.solve(pauseAt, assumptions);
      if (outcome != Outcome.SATISFIED) {
        return outcome;
      }
      Cfg candidate = template.decode();
      Optional<Problem.Example> mistake = problem.firstMistake(candidate, budget);
      if (!LlK.holds(candidate, problem.k(), budget)) {
        template.forbid(conflicting(candidate));
      } else if (mistake.isEmpty()) {
        solution = candidate;
        return outcome;
      }
      mistake.ifPresent(this::teach);
    }
  }

  /** The last solution found. */
  private Cfg solution() {
    return requireNonNull(solution);
  }

  /**
   * Looks for solutions with fewer symbols, and then for more general ones: with rules in the place
   * of tokens, and with additions below the start rule, where they can nest.
   */
  @Override
  public void deliver(Consumer<Cfg> better) {
    better.accept(solution());
    budget.report("shortening " + Words.count(template.open().size(), "production"));
    Cfg sketch = problem.sketch();
    IntArrayList kept = new IntArrayList();
    lessen(
        template.placesWith(symbol -> symbol != template.blank()), Production::size, kept, better);
    if (!sketch.productions().isEmpty()) {
      lessen(
          template.placesWith(sketch::isTerminal),
          added -> (int) added.body().stream().filter(sketch::isTerminal).count(),
          kept,
          better);
      lessen(
          template.slotsOf(sketch.start()),
          added -> added.head() == sketch.start() ? 1 : 0,
          kept,
          better);
    }
  }

  /**
   * Lowers a cost, which is the number of true literals, and adds to {@code kept} the assumption
   * that it stays so low.
   */
  private void lessen(
      int[] literals, ToIntFunction<Production> costOf, IntArrayList kept, Consumer<Cfg> better) {
    int[] atLeast = formula.atLeast(literals);
    IntSupplier cost = () -> problem.additions(solution()).stream().mapToInt(costOf).sum();
    while (solve(POLISHING_STEPS, Ints.of(kept).append(-atLeast[cost.getAsInt()]).array())
        == Outcome.SATISFIED) {
      better.accept(solution());
    }
    kept.add(-atLeast[cost.getAsInt() + 1]);
  }

  private void requireAll(Ints prefix) {
    if (prefix.size() == problem.k()) {
      determinism.require(prefix);
      return;
    }
    for (int token = Terminal.END + 1; token < problem.sketch().terminalCount(); token++) {
      requireAll(prefix.append(token));
    }
  }

  private void teach(Problem.Example example) {
    Ints word = example.word();
    int derived = derivations.of(word).symbol()[problem.sketch().start()];
    formula.clause(example.accepted() ? derived : -derived);
    for (int end = problem.k(); example.accepted() && end <= word.size(); end++) {
      determinism.require(word.slice(end - problem.k(), end));
    }
  }

  /** Additions that are not LL(k) together. More productions never remove a conflict. */
  private List<Production> conflicting(Cfg candidate) {
    Set<Production> dropped = new HashSet<>();
    for (Production added : problem.additions(candidate)) {
      dropped.add(added);
      if (LlK.holds(
          candidate.keeping(production -> !dropped.contains(production)), problem.k(), budget)) {
        dropped.remove(added);
      }
    }
    return problem.additions(candidate).stream().filter(added -> !dropped.contains(added)).toList();
  }
}
