package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.AmbiguityAnalysis.Verdict;
import dev.gramlens.ambiguity.noncanonical.NoncanonicalFilter;
import dev.gramlens.ambiguity.noncanonical.Suspects;
import dev.gramlens.ambiguity.search.Subject;
import dev.gramlens.ambiguity.search.Witness;
import dev.gramlens.ambiguity.search.WitnessSearch;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import java.util.List;
import java.util.Optional;

/** Gives proofs and searches turns of growing length, until one of them has the answer. */
final class Portfolio {
  private static final long FIRST_TURN = 200_000;
  private static final int GROWTH = 4;
  private static final long LONGEST_TURN = 1L << 40;

  /** The search for more causes ends after this many fruitless steps, and some for each item. */
  private static final long PATIENCE = 200_000;

  private static final long PATIENCE_PER_ITEM = 300;

  /**
   * Even with enough witnesses the search has this many steps in all, to come upon shorter ones.
   */
  private static final long LEAST_STEPS = 50_000;

  /** A witness through a predicate rules out a proof; the search for a better one has this long. */
  private static final long PATIENCE_AFTER_PREDICATE = 30_000_000;

  /** Once there is a witness, the suspects are only an extra. */
  private static final long STEPS_FOR_EXTRA_SUSPECTS = 3_000_000;

  private final Subject subject;
  private final WitnessSearch search;
  private final Certificates certificates;
  private final int limit;
  private Optional<Suspects> suspects = Optional.empty();
  private Optional<String> proof = Optional.empty();

  Portfolio(Grammar grammar, int limit, long seed) {
    this.limit = limit;
    subject = new Subject(grammar);
    search = new WitnessSearch(subject, seed);
    certificates = new Certificates(grammar, subject.language());
  }

  AmbiguityAnalysis run(Budget budget) {
    budget.run(
        whole -> {
          takeTurns(whole);
          return Optional.empty();
        });
    List<Witness> witnesses = search.witnesses().stream().limit(limit).toList();
    if (search.causes() > 0) {
      return new AmbiguityAnalysis(
          Verdict.AMBIGUOUS, search.method(), witnesses, suspects, search.checkedUpToLength());
    }
    Optional<String> method = proof.filter(name -> subject.isFullyKnown());
    return new AmbiguityAnalysis(
        method.isPresent() ? Verdict.UNAMBIGUOUS : Verdict.UNKNOWN,
        method.orElse(""),
        witnesses,
        suspects,
        search.checkedUpToLength());
  }

  private void takeTurns(Budget budget) {
    for (long turn = FIRST_TURN; turn < LONGEST_TURN && proof.isEmpty(); turn *= GROWTH) {
      if (search.witnesses().isEmpty()) {
        prove(turn, budget);
      } else if (search.fruitlessSteps() > PATIENCE_AFTER_PREDICATE) {
        return;
      }
      if (proof.isEmpty()) {
        budget.report("searching for a sentence with two trees");
        searchFor(turn, budget);
        proof = search.proof();
      }
      if (search.causes() > 0) {
        findMoreCauses(budget);
        suspects =
            suspects.or(
                () ->
                    budget.attempt(
                        STEPS_FOR_EXTRA_SUSPECTS,
                        part -> Optional.of(NoncanonicalFilter.run(subject.language(), part))));
        return;
      }
    }
  }

  private void searchFor(long steps, Budget budget) {
    long end = search.steps() + steps;
    boolean goesOn = true;
    while (goesOn && search.causes() == 0 && search.steps() < end) {
      goesOn = search.advance(budget);
    }
  }

  private void findMoreCauses(Budget budget) {
    long patience = PATIENCE + PATIENCE_PER_ITEM * subject.language().itemCount();
    boolean goesOn = true;
    while (goesOn
        && (search.causes() < limit || search.steps() < LEAST_STEPS)
        && search.fruitlessSteps() < patience) {
      goesOn = search.advance(budget);
    }
  }

  private void prove(long steps, Budget budget) {
    budget.report("trying to prove that no sentence has two trees");
    proof = budget.attempt(steps, certificates::prove).map(Certificates.Method::label);
    suspects = certificates.suspects();
  }
}
