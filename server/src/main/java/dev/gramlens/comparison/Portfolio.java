package dev.gramlens.comparison;

import dev.gramlens.comparison.fingerprint.FingerprintSearch;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.rules.RuleSearch;
import dev.gramlens.comparison.search.ExhaustiveSearch;
import dev.gramlens.comparison.search.ProbeSearch;
import dev.gramlens.comparison.search.Shrinker;
import dev.gramlens.core.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Runs methods in turns on one thread until one is certain. Each round doubles the steps of a turn,
 * so a quick method never waits long for a slow one, and the answer does not depend on the clock.
 */
public final class Portfolio {
  private static final long FIRST_PORTION = 20_000;
  private static final long LARGEST_PORTION = 1L << 40;

  /** For the one more round that looks for a shorter counterexample, or rules one out. */
  private static final long CLOSING_PORTION = 150_000;

  /**
   * A search gives up after so many steps for each portion and each item of the grammars. That ends
   * a hopeless one on small grammars within a second or two, and leaves large ones to the timeout.
   */
  private static final long PATIENCE = 40_000;

  /** Smaller grammars count as this large; those of empty languages have no items at all. */
  private static final int LEAST_ITEMS = 20;

  private final Question question;
  private final List<Contender> contenders;

  /** Takes the methods in the order of their turns. */
  Portfolio(Question question, List<Contender> contenders) {
    this.question = question;
    this.contenders = contenders;
  }

  public static Portfolio of(Question question, long seed) {
    return of(question, Optional.empty(), seed);
  }

  /** All methods for a question, the first being that for lexers that may disagree. */
  static Portfolio of(Question question, Optional<Supplier<Method>> lexerSearch, long seed) {
    int items =
        question.languages().grammar().itemCount() + question.languages().reference().itemCount();
    long patience = PATIENCE * Math.max(LEAST_ITEMS, items);
    List<Contender> contenders = new ArrayList<>();
    lexerSearch.ifPresent(search -> contenders.add(new Contender(4, 8 * patience, search)));
    contenders.addAll(
        List.of(
            new Contender(1, 8 * patience, () -> new ExhaustiveSearch(question)),
            new Contender(6, 4 * patience, () -> new FingerprintSearch(question, seed)),
            // After those that go by length: only their turns can show that a word is shortest.
            new Contender(12, 2 * patience, () -> new RuleSearch(question, seed)),
            new Contender(2, 2 * patience, () -> ProbeSearch.coverage(question)),
            new Contender(1, patience, () -> ProbeSearch.sampling(question, seed)),
            new Contender(1, patience, () -> ProbeSearch.pumping(question))));
    // A proof over letters settles nothing while the lexers may disagree.
    if (lexerSearch.isEmpty()) {
      contenders.addAll(Provers.of(question, patience));
    }
    return new Portfolio(question, contenders);
  }

  /**
   * The first certain verdict, with its counterexample made as short as a little more work allows.
   */
  public Verdict decide(Budget budget) {
    Verdict verdict = budget.run(this::takeTurns).orElseGet(Verdict.Unknown::new);
    return verdict instanceof Verdict.Different different ? shortened(different, budget) : verdict;
  }

  int checkedUpToLength() {
    return contenders.stream()
        .mapToInt(Contender::checkedUpToLength)
        .max()
        .orElse(Method.NOTHING_CHECKED);
  }

  private Optional<Verdict> takeTurns(Budget budget) {
    for (long portion = FIRST_PORTION;
        !budget.isSpent() && !contenders.stream().allMatch(Contender::isRetired);
        portion = Math.min(2 * portion, LARGEST_PORTION)) {
      for (Contender contender : contenders) {
        Optional<Verdict> verdict = contender.takeTurn(portion, budget);
        if (verdict.isPresent()) {
          return verdict;
        }
      }
    }
    return Optional.empty();
  }

  private Verdict.Different shortened(Verdict.Different found, Budget budget) {
    Shrinker shrinker = new Shrinker(question);
    Verdict.Different best = found;
    if (!isShortest(best)) {
      budget.report("shortening the counterexample");
      best = new Verdict.Different(best.method(), shrinker.shrink(best.counterexample(), budget));
    }
    for (Contender contender : contenders) {
      boolean goesByLength = contender.checkedUpToLength() != Method.NOTHING_CHECKED;
      if (goesByLength
          && !isShortest(best)
          && contender.takeTurn(CLOSING_PORTION, budget).orElse(best)
              instanceof Verdict.Different other
          && length(other) < length(best)) {
        best = other;
      }
    }
    return new Verdict.Different(best.method(), shrinker.simplify(best.counterexample(), budget));
  }

  private boolean isShortest(Verdict.Different verdict) {
    return verdict.counterexample().isShortestAfter(checkedUpToLength());
  }

  private static int length(Verdict.Different verdict) {
    return verdict.counterexample().word().size();
  }
}
