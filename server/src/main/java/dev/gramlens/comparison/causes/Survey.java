package dev.gramlens.comparison.causes;

import dev.gramlens.comparison.Comparison;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.search.Shrinker;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.grammar.Grammar;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One counterexample for each cause that a search meets, in both directions.
 *
 * <p>It tries each production in its shortest context, then at each of its uses, then random words,
 * always the short ones first. A word that the other side refuses is kept if its {@link Blame}
 * falls on a new place. Every entry is confirmed, but a cause that none of these words shows is
 * missed.
 */
public final class Survey {
  /**
   * What a survey has found.
   *
   * @param explanations those of the grammar first, and on each side the shortest first
   * @param finished false if the limit or the budget ended the search
   */
  public record Result(List<Explanation> explanations, boolean finished) {}

  private final Question question;
  private final Explainer explainer;
  private final Shrinker shrinker;
  private final Both<Lazy<Candidates>> candidates;
  private final int limit;
  private final Set<Ints> settled = new HashSet<>();
  private final Set<Explanation.Cause> blamed = new HashSet<>();
  private final Map<Explanation.Cause, Explanation> found = new LinkedHashMap<>();

  private Survey(Both<Grammar> grammars, Question question, int limit) {
    this.question = question;
    this.limit = limit;
    explainer = new Explainer(grammars, question);
    shrinker = new Shrinker(question);
    candidates = question.languages().map(cfg -> new Lazy<>(() -> new Candidates(cfg)));
  }

  /**
   * Starts from the comparison's own counterexample, so the list is empty only if that has none.
   */
  public static Result of(
      Both<Grammar> grammars, Comparison comparison, int limit, long seed, Budget budget) {
    if (!(comparison.verdict() instanceof Verdict.Different different)) {
      return new Result(List.of(), true);
    }
    Survey survey = new Survey(grammars, different.counterexample().question(), limit);
    survey.keep(different.counterexample(), budget);
    boolean finished =
        budget.run(rest -> Optional.of(survey.search(new Random(seed), rest))).orElse(false);
    return new Result(
        survey.found.values().stream()
            .limit(limit)
            .sorted(
                Comparator.<Explanation, Side>comparing(each -> each.example().acceptedBy())
                    .thenComparingInt(each -> each.example().word().size()))
            .toList(),
        finished);
  }

  private boolean search(Random random, Budget budget) {
    int avoided;
    do {
      avoided = avoided();
      tryAll(side -> side.ofProductions(budget), false, budget);
    } while (avoided() > avoided && !isFull());
    tryAll(side -> side.ofPlacements(budget), false, budget);
    tryAll(side -> side.atRandom(random, budget), true, budget);
    return !isFull();
  }

  private int avoided() {
    return candidates(Side.GRAMMAR).avoided() + candidates(Side.REFERENCE).avoided();
  }

  private Candidates candidates(Side side) {
    return candidates.get(side).get();
  }

  /** One more than the limit shows that there are more. */
  private boolean isFull() {
    return found.size() > limit;
  }

  private void tryAll(
      Function<Candidates, List<Ints>> source, boolean needsShrinking, Budget budget) {
    List<Map.Entry<Side, Ints>> words =
        Stream.of(Side.values())
            .filter(side -> !isFull() && question.requirement().forbidsExtraIn(side))
            .flatMap(
                side -> source.apply(candidates(side)).stream().map(word -> Map.entry(side, word)))
            .sorted(Comparator.comparingInt(entry -> entry.getValue().size()))
            .toList();
    for (Map.Entry<Side, Ints> entry : words) {
      Side side = entry.getKey();
      Ints word = entry.getValue();
      if (isFull()
          || !settled.add(word)
          || explainer.parsers().get(side.other()).accepts(word, budget)
          || candidates(side).needsAvoided(word, explainer.parsers().get(side), budget)) {
        continue;
      }
      if (needsShrinking) {
        question
            .confirm(word, budget)
            .map(example -> shrinker.shrink(example, budget))
            .ifPresent(example -> keep(example, budget));
      } else {
        examine(side, word, budget);
      }
      budget.report("listing differences: " + found.size() + " so far");
    }
  }

  private void examine(Side side, Ints word, Budget budget) {
    Blame blame =
        Blame.of(
            word, explainer.parsers().get(side), explainer.parsers().get(side.other()), budget);
    if (blame.mended().isPresent() && !blame.needsContext()) {
      candidates(side).avoid(blame.phrase().production());
    }
    Explanation.Cause cause = explainer.causeOf(blame, side);
    if (!blamed.contains(cause)) {
      question
          .confirm(word, budget)
          .ifPresent(
              example -> {
                // The letters of one terminal share a place, but each may have its own cause in the
                // lexers.
                if (!keep(example, budget).lexersDiffer()) {
                  blamed.add(cause);
                }
              });
    }
  }

  private Explanation keep(Counterexample example, Budget budget) {
    Explanation explanation = explainer.explain(example, budget);
    found.merge(
        explanation.cause(),
        explanation,
        (old, other) -> other.example().word().size() < old.example().word().size() ? other : old);
    return explanation;
  }
}
