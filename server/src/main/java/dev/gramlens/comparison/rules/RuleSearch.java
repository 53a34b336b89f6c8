package dev.gramlens.comparison.rules;

import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares the grammars rule by rule. Each outcome of a {@link CoreSearch} is a proof, or points to
 * {@link Candidates}, which are parsed. The cost depends on the size of the edit, not on the length
 * of the counterexample.
 */
public final class RuleSearch implements Method {
  /** How often each form is tried before the next core, and after the last one. */
  private static final int FIRST_TRIES = 4;

  private static final int LAST_TRIES = 200;

  private final Question question;

  private final Random random;
  private final List<Candidates> rounds = new ArrayList<>();
  private final Set<Ints> parsed = new HashSet<>();
  private @Nullable CoreSearch cores;

  /** The sentence whose parse the last turn may have cut short. */
  private Optional<Ints> pending = Optional.empty();

  /** The outcome whose proof the last turn may not have finished replaying. */
  private Optional<Conformance> outcome = Optional.empty();

  public RuleSearch(Question question, long seed) {
    this.question = question;
    random = new Random(seed);
  }

  @Override
  public Verdict search(Budget budget) {
    budget.report("comparing the rules");
    if (cores == null) {
      cores = new CoreSearch(question.languages(), question.requirement(), budget);
    }
    Optional<Counterexample> found = tryCandidates(FIRST_TRIES, budget);
    while (found.isEmpty()) {
      if (outcome.isEmpty()) {
        outcome = cores.next(budget);
      }
      if (outcome.isEmpty()) {
        break;
      }
      Optional<Verdict> proved = offer(outcome.get(), budget);
      if (proved.isPresent() || outcome.get().allAgree()) {
        return proved.orElseGet(Verdict.Unknown::new);
      }
      rounds.add(new Candidates(outcome.get(), question.requirement(), random));
      outcome = Optional.empty();
      found = tryCandidates(FIRST_TRIES, budget);
    }
    for (int tries = FIRST_TRIES; found.isEmpty() && tries <= LAST_TRIES; tries++) {
      found = tryCandidates(tries, budget);
    }
    return found.isPresent() ? new Verdict.Different("rules", found.get()) : new Verdict.Unknown();
  }

  private Optional<Verdict> offer(Conformance reached, Budget budget) {
    return reached
        .proof(question.proofs().open())
        .flatMap(proof -> question.proofs().offer(proof, budget));
  }

  private Optional<Counterexample> tryCandidates(int triesPerForm, Budget budget) {
    for (Candidates candidates : rounds) {
      while (pending.isPresent() || candidates.hasNext(triesPerForm)) {
        pending = pending.or(() -> candidates.next(budget).filter(parsed::add));
        Optional<Counterexample> found = pending.flatMap(word -> question.confirm(word, budget));
        pending = Optional.empty();
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }
}
