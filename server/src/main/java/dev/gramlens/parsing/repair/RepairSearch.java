package dev.gramlens.parsing.repair;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.parsing.Earley;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Finds the fewest edits that make a word a sentence. The limit on their number starts at a lower
 * bound and widens until a {@link CorrectingChart} finds a repair, so the work stays near the
 * errors as long as the bound is tight.
 */
public final class RepairSearch {
  private final Cfg cfg;
  private final Ints word;
  private int atLeast;

  /**
   * For a grammar without EOF that has a sentence. A negative number in the word is a token that
   * nothing matches.
   */
  public RepairSearch(Cfg language, Ints word) {
    this.cfg = language.startingAt(language.start()).trimmed();
    this.word = word;
  }

  /** How many edits are known to be needed, also after the budget has run out. */
  public int atLeast() {
    return atLeast;
  }

  /**
   * A minimal repair, from left to right, which the ordinary parser has confirmed.
   *
   * @param likelihoods gives one for each terminal; not asked if the word is a sentence
   */
  public List<Edit> run(Supplier<List<Likelihood>> likelihoods, Budget budget) {
    Earley parser = new Earley(cfg);
    if (parser.accepts(word, budget)) {
      return List.of();
    }
    atLeast = 1;
    budget.report("locating the errors");
    List<Edit> edits = widen(new Weights(word, likelihoods.get()), budget);
    if (edits.size() < atLeast || !parser.accepts(Edit.apply(edits, word), budget)) {
      throw new IllegalStateException("the repair fails its check: " + edits);
    }
    atLeast = edits.size();
    return edits;
  }

  private List<Edit> widen(Weights weights, Budget budget) {
    int[] lowerBounds = LowerBounds.of(cfg, word, budget);
    Dots dots = new Dots(cfg);
    atLeast =
        Math.max(
            atLeast, Math.max(lowerBounds[0], cfg.shortest().length(cfg.start()) - word.size()));
    for (int round = 0; ; round++) {
      // Single steps at first, where each edit to spare multiplies the work.
      int limit = atLeast + round / 4;
      if (limit > Weights.MOST_EDITS) {
        throw new Budget.Exhausted("too many edits");
      }
      budget.report("trying repairs of " + Words.count(limit, "edit"));
      Optional<List<Edit>> edits =
          new CorrectingChart(dots, word, weights, lowerBounds, limit, budget).search();
      if (edits.isPresent()) {
        return edits.get();
      }
      atLeast = limit + 1;
    }
  }
}
