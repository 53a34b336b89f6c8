package dev.gramlens.comparison.fingerprint;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Refutes by fingerprints, one length after the other.
 *
 * <p>The fingerprint of a grammar at length n is a polynomial with a variable for each position and
 * letter, in which the coefficient of a word is its number of derivations. It is evaluated at a
 * random point modulo a random prime of 61 bits, where two different polynomials agree with
 * probability about n / 2^60 at most (Schwartz and Zippel). A length at which the values differ has
 * {@link Suspects}. Ambiguity can supply suspects without end, so the work is shared between
 * drawing them and going on to greater lengths.
 *
 * <p>This refines the hashing method of Creus, Fernández, Godoy and Mamano ("Automatic evaluation
 * of top-down predictive parsing"), whose additive hash cannot see letters being exchanged between
 * words.
 */
public final class FingerprintSearch implements Method {
  private static final int LONGEST = 256;

  /** The most weights in one side's table. A draw needs twice as many again. */
  private static final long MOST_WEIGHTS = 4_000_000;

  /** Steps for drawing suspects, for each step that went into the fingerprints. */
  private static final int DRAWING_SHARE = 8;

  private final Question question;
  private final Modular field;
  private final Both<Inside> tables;
  private final SplittableRandom random;
  private final List<long[]> letterWeights = new ArrayList<>();

  /** The lengths that still have suspects, ascending, with the steps spent on each. */
  private final Map<Suspects, Long> open = new LinkedHashMap<>();

  private int length = NOTHING_CHECKED;
  private long growingSteps;
  private long drawingSteps;

  public FingerprintSearch(Question question, long seed) {
    this.question = question;
    field = new Modular(seed);
    tables = question.languages().map(cfg -> new Inside(new BinaryGrammar(cfg), field));
    random = new SplittableRandom(seed);
  }

  @Override
  public Verdict search(Budget budget) {
    Optional<Counterexample> found = Optional.empty();
    if (length == NOTHING_CHECKED) {
      found = question.confirm(Ints.EMPTY, budget);
      length = found.isEmpty() ? 0 : NOTHING_CHECKED;
    }
    while (found.isEmpty()) {
      if (!open.isEmpty() && (drawingSteps <= DRAWING_SHARE * growingSteps || !canGrow())) {
        found = draw(budget);
      } else if (canGrow()) {
        grow(budget);
      } else {
        return new Verdict.Unknown();
      }
    }
    return new Verdict.Different("fingerprint", found.get());
  }

  @Override
  public int checkedUpToLength() {
    return open.isEmpty() ? length : open.keySet().iterator().next().length() - 1;
  }

  private boolean canGrow() {
    long spans = (length + 1L) * (length + 2) / 2;
    int symbols =
        Math.max(
            tables.grammar().grammar().symbolCount(), tables.reference().grammar().symbolCount());
    return length < LONGEST && spans * symbols <= MOST_WEIGHTS;
  }

  private void grow(Budget budget) {
    budget.report("comparing sentences of " + Words.count(length + 1L, "token"));
    long before = budget.steps();
    // The turn may end between the two sides, and both must see the same weights.
    if (letterWeights.size() == length) {
      letterWeights.add(random.longs(question.alphabet().size(), 1, field.prime()).toArray());
    }
    for (Side side : Side.values()) {
      if (tables.get(side).length() == length) {
        tables.get(side).append(letterWeights.get(length), budget);
      }
    }
    length++;
    growingSteps += budget.steps() - before;
    if (tables.grammar().fingerprint(length) != tables.reference().fingerprint(length)) {
      // A draw costs about as much as the tables. Charging one in advance keeps it from going
      // first.
      open.put(new Suspects(tables, question.requirement(), length), growingSteps);
    }
  }

  /**
   * Shares steps in inverse proportion to the square of the length: short suspects are the fewest.
   */
  private Optional<Counterexample> draw(Budget budget) {
    Suspects suspects =
        Collections.min(
                open.entrySet(),
                Comparator.comparingDouble(
                    entry -> entry.getValue() * Math.pow(entry.getKey().length(), 2)))
            .getKey();
    long before = budget.steps();
    Optional<Counterexample> found = suspects.draw(question, random, budget);
    long spent = budget.steps() - before;
    drawingSteps += spent;
    open.merge(suspects, spent, Long::sum);
    if (suspects.isUsedUp()) {
      open.remove(suspects);
    }
    return found;
  }
}
