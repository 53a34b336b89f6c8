package dev.gramlens.comparison.regular;

import dev.gramlens.automata.Dfa;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.proofs.regular.RegularProof;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * Looks for a regular language that one side derives entirely and that holds all sentences of the
 * other. A sentence outside it is either a counterexample, or shows that the language is too small;
 * then the next attempt guesses from longer words.
 */
public final class RegularProver implements Method {
  /** For each attempt, the length of the prefixes and suffixes that guesses rest on. */
  private static final int[] DEPTHS = {3, 5, 7, 10, 14, 24};

  /** Larger grammars are hardly ever regular, and the work grows with the square of the size. */
  private static final int MOST_ITEMS = 1_000;

  private final Question question;
  private final Both<Lazy<Approximation>> approximations;
  private final Deque<Attempt> attempts = new ArrayDeque<>();

  private record Attempt(Side inner, int number) {}

  public RegularProver(Question question) {
    this.question = question;
    approximations = question.languages().map(cfg -> new Lazy<>(() -> new Approximation(cfg)));
    question.proofs().open().stream()
        .filter(inner -> question.languages().get(inner.other()).itemCount() <= MOST_ITEMS)
        .forEach(inner -> attempts.add(new Attempt(inner, 0)));
  }

  @Override
  public Verdict search(Budget budget) {
    while (!attempts.isEmpty()) {
      Attempt attempt = attempts.element();
      if (attempt.number() < DEPTHS.length && question.proofs().open().contains(attempt.inner())) {
        Optional<Verdict> verdict = make(attempt, budget);
        if (verdict.isPresent()) {
          return verdict.get();
        }
        attempts.add(new Attempt(attempt.inner(), attempt.number() + 1));
      }
      attempts.remove();
    }
    return new Verdict.Unknown();
  }

  private Optional<Verdict> make(Attempt attempt, Budget budget) {
    budget.report("looking for a regular language between the grammars");
    Side inner = attempt.inner();
    Bounds bounds =
        approximations
            .get(inner.other())
            .get()
            .bounds(DEPTHS[attempt.number()], attempt.number() + 1, budget);
    Dfa between = bounds.of(question.languages().get(inner.other()).start());
    Containment containment = new Containment(question.languages().get(inner), between, budget);
    Optional<Ints> rejected = containment.rejected();
    if (rejected.isPresent()) {
      return question
          .confirm(rejected.get(), budget)
          .map(example -> new Verdict.Different(RegularProof.METHOD, example));
    }
    return question
        .proofs()
        .offer(new RegularProof(inner, bounds.asData(), containment.runs()), budget);
  }
}
