package dev.gramlens.comparison.derivatives;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Proofs;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.proofs.derivatives.DerivativeProof;
import dev.gramlens.comparison.proofs.derivatives.Derivatives;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Proves each open inclusion by derivatives, after Madhavan, Mayer, Kuncak and Gulwani,
 * <i>Automating Grammar Comparison</i>. The directions take turns, each time with room for larger
 * claims.
 */
public final class DerivativeProver implements Method {
  /** Beyond this many items in both grammars, a proof would not be found within a request. */
  private static final int MOST_ITEMS = 2_000;

  private static final int FIRST_SIZE_LIMIT = 5;

  private final Question question;
  private @Nullable Deque<ProofSearch> searches;

  public DerivativeProver(Question question) {
    this.question = question;
  }

  @Override
  public Verdict search(Budget budget) {
    if (searches == null) {
      searches = begin(budget);
    }
    Proofs proofs = question.proofs();
    while (!searches.isEmpty()) {
      ProofSearch search = searches.getFirst();
      if (proofs.open().contains(search.side())) {
        Optional<DerivativeProof> proof = search.run(budget);
        Optional<Verdict> verdict = proof.flatMap(found -> proofs.offer(found, budget));
        if (verdict.isPresent()) {
          return verdict.get();
        }
        if (proof.isEmpty()) {
          search.widened().ifPresent(searches::addLast);
        }
      }
      searches.removeFirst();
    }
    return new Verdict.Unknown();
  }

  private Deque<ProofSearch> begin(Budget budget) {
    Both<Cfg> languages = question.languages();
    Deque<ProofSearch> first = new ArrayDeque<>();
    if (languages.grammar().itemCount() + languages.reference().itemCount() <= MOST_ITEMS) {
      Derivatives derivatives = new Derivatives(languages, budget);
      TestCases tests = new TestCases(derivatives);
      question
          .proofs()
          .open()
          .forEach(side -> first.add(new ProofSearch(side, FIRST_SIZE_LIMIT, derivatives, tests)));
    }
    return first;
  }
}
