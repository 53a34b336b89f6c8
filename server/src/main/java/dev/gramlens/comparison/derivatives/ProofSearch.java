package dev.gramlens.comparison.derivatives;

import static java.util.Objects.requireNonNull;

import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.proofs.derivatives.Claim;
import dev.gramlens.comparison.proofs.derivatives.DerivativeProof;
import dev.gramlens.comparison.proofs.derivatives.Derivatives;
import dev.gramlens.comparison.proofs.derivatives.Inference;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cyclic proof of one inclusion, branching only on claims up to a size.
 *
 * <p>Each goal is taken to hold until all its inferences have a premise that failed. The search
 * walks over what the first goal rests on, and has a proof when a walk meets no failure. Only
 * finitely many claims are within reach, so it ends. It can be interrupted at any step and go on
 * later.
 *
 * <p>Every cycle has a branching step, which shortens words: narrowing and trimming make a claim
 * smaller, and so does splitting, except for premises that may not be split again before they have
 * branched.
 */
final class ProofSearch {
  private record Task(Claim claim, boolean maySplit) {}

  private static final class Goal {
    final Task task;
    final Deque<Tactics.Tactic> untried;
    @Nullable Inference inference;
    List<Goal> premises = List.of();
    boolean failed;

    Goal(Task task, List<Tactics.Tactic> tactics) {
      this.task = task;
      untried = new ArrayDeque<>(tactics);
    }
  }

  private record Visit(Goal goal, @Nullable Visit from) {}

  private final Side side;
  private final int sizeLimit;
  private final Derivatives derivatives;
  private final TestCases tests;
  private final Tactics tactics;
  private final Map<Task, Goal> goals = new HashMap<>();
  private boolean metLimit;

  ProofSearch(Side side, int sizeLimit, Derivatives derivatives, TestCases tests) {
    this.side = side;
    this.sizeLimit = sizeLimit;
    this.derivatives = derivatives;
    this.tests = tests;
    tactics = new Tactics(derivatives, tests);
  }

  Side side() {
    return side;
  }

  /** After a failure, the same search with more room, if lack of room played a part. */
  Optional<ProofSearch> widened() {
    return metLimit
        ? Optional.of(new ProofSearch(side, sizeLimit + 1 + sizeLimit / 3, derivatives, tests))
        : Optional.empty();
  }

  Optional<DerivativeProof> run(Budget budget) {
    Goal root = goal(new Task(derivatives.inclusionOf(side), true));
    while (!root.failed && tests.passes(root.task.claim(), budget)) {
      Set<Goal> reached = new HashSet<>();
      if (walk(root, reached, budget)) {
        return Optional.of(proof(root.task.claim(), reached));
      }
    }
    return Optional.empty();
  }

  /** Gives each goal that the root rests on an inference, and stops at the first that has none. */
  private boolean walk(Goal root, Set<Goal> reached, Budget budget) {
    Deque<Visit> todo = new ArrayDeque<>(List.of(new Visit(root, null)));
    while (!todo.isEmpty()) {
      budget.poll();
      Visit visit = todo.removeLast();
      if (!reached.add(visit.goal())) {
        continue;
      }
      if (!settle(visit.goal(), budget)) {
        Visit above = visit.from();
        while (above != null && !settle(above.goal(), budget)) {
          above = above.from();
        }
        return false;
      }
      visit.goal().premises.forEach(premise -> todo.addLast(new Visit(premise, visit)));
    }
    return true;
  }

  /** Moves on to an inference without a failed premise, if the goal has one left. */
  private boolean settle(Goal goal, Budget budget) {
    Claim claim = goal.task.claim();
    for (Goal premise : goal.premises) {
      if (premise.failed) {
        tactics.learn(claim, premise.task.claim(), budget);
        // A tactic that was misled by too few samples gets another try.
        if (tests.passes(premise.task.claim(), budget)) {
          goal.untried.removeFirst();
        }
        goal.inference = null;
        goal.premises = List.of();
        break;
      }
    }
    while (!goal.failed && goal.inference == null) {
      if (goal.untried.isEmpty() || !tests.passes(claim, budget)) {
        goal.failed = true;
      } else if (goal.untried
          .getFirst()
          .propose(budget)
          .filter(inference -> adopt(goal, inference, budget))
          .isEmpty()) {
        goal.untried.removeFirst();
      }
    }
    return !goal.failed;
  }

  private boolean adopt(Goal goal, Inference inference, Budget budget) {
    Claim claim = goal.task.claim();
    List<Claim> premises =
        inference.obligations(claim, derivatives, budget).stream()
            .map(Inference.Premise::claim)
            .toList();
    for (Claim premise : premises) {
      if (!tests.passes(premise, budget)) {
        tactics.learn(claim, premise, budget);
        return false;
      }
    }
    budget.spend(10L * premises.size());
    List<Goal> subgoals =
        premises.stream()
            .map(premise -> goal(new Task(premise, maySplit(goal.task, inference, premise))))
            .toList();
    if (subgoals.stream().anyMatch(subgoal -> subgoal.failed)) {
      return false;
    }
    goal.premises = subgoals;
    goal.inference = inference;
    return true;
  }

  private static boolean maySplit(Task task, Inference inference, Claim premise) {
    if (inference instanceof Inference.Split) {
      return premise.form().equals(task.claim().form().from(1));
    }
    return inference instanceof Inference.Branch || task.maySplit();
  }

  private Goal goal(Task task) {
    return goals.computeIfAbsent(
        task,
        key -> {
          List<Tactics.Tactic> options =
              new ArrayList<>(tactics.simplifying(task.claim(), task.maySplit()));
          options.add(budget -> branch(task.claim()));
          return new Goal(task, options);
        });
  }

  private Optional<Inference> branch(Claim claim) {
    Ints form = claim.form();
    if (derivatives.isNullable(form) && claim.cover().stream().noneMatch(derivatives::isNullable)) {
      return Optional.empty();
    }
    boolean shrinks = form.isEmpty() || derivatives.cfg().isTerminal(form.get(0));
    if (!shrinks && size(claim) > sizeLimit) {
      metLimit = true;
      return Optional.empty();
    }
    return Optional.of(new Inference.Branch());
  }

  /** The length of its longest form; a cover may have the square of that many forms. */
  private static int size(Claim claim) {
    int longest = claim.cover().stream().mapToInt(Ints::size).max().orElse(0);
    return Math.max(Math.max(claim.form().size(), longest), (int) Math.sqrt(claim.cover().size()));
  }

  /** A claim gets one line. Where it has two goals, the one that may not split serves for both. */
  private DerivativeProof proof(Claim root, Set<Goal> reached) {
    Map<Claim, Goal> byClaim = new HashMap<>();
    reached.forEach(
        goal ->
            byClaim.merge(
                goal.task.claim(), goal, (one, other) -> one.task.maySplit() ? other : one));
    Numbering<Claim> claims = new Numbering<>();
    claims.of(root);
    List<DerivativeProof.Line> lines = new ArrayList<>();
    while (lines.size() < claims.size()) {
      Goal goal = requireNonNull(byClaim.get(claims.get(lines.size())));
      int[] restsOn =
          goal.premises.stream().mapToInt(premise -> claims.of(premise.task.claim())).toArray();
      lines.add(
          new DerivativeProof.Line(
              goal.task.claim(), requireNonNull(goal.inference), Ints.of(restsOn)));
    }
    return new DerivativeProof(side, lines);
  }
}
