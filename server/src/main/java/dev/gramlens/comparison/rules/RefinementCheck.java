package dev.gramlens.comparison.rules;

import dev.gramlens.comparison.model.Opening;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Compares a refinement with its reference under a {@link Mapping}, and keeps the obligations for a
 * reader. If no core gives a proof, they are those of the first core with the fewest failures.
 */
public final class RefinementCheck implements Opening {
  /** The rest is for the search for a sentence, which alone can refute. */
  private static final double SEARCH_SHARE = 0.5;

  private static final double WRITING_SHARE = 0.4;

  private final Mapping mapping;
  private @Nullable Conformance best;
  private List<ObligationText> obligations = List.of();

  public RefinementCheck(Mapping mapping) {
    this.mapping = mapping;
  }

  @Override
  public Optional<Verdict> decide(Question question, Budget budget) {
    budget.report("comparing the rules");
    Optional<Verdict> verdict =
        budget.withShareOfTime(SEARCH_SHARE).run(part -> search(question, part));
    if (best != null) {
      obligations = ObligationText.of(best, mapping, budget.withShareOfTime(WRITING_SHARE));
    }
    return verdict;
  }

  /** Empty if time ran out before any core was checked. */
  public List<ObligationText> obligations() {
    return obligations;
  }

  private Optional<Verdict> search(Question question, Budget budget) {
    CoreSearch cores =
        new CoreSearch(question.languages(), question.requirement(), mapping, budget);
    for (Optional<Conformance> next = cores.next(budget);
        next.isPresent();
        next = cores.next(budget)) {
      Conformance outcome = next.get();
      if (best == null || outcome.disagreements().size() < best.disagreements().size()) {
        best = outcome;
      }
      if (outcome.allAgree()) {
        return outcome
            .proof(question.proofs().open())
            .flatMap(proof -> question.proofs().offer(proof, budget));
      }
    }
    return Optional.empty();
  }
}
