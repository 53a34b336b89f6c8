package dev.gramlens.comparison.fingerprint;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The words of one length for which the two grammars have different numbers of derivations. Each is
 * a counterexample, unless both numbers are positive: then ambiguity alone made the difference.
 *
 * <p>They form a tree of prefixes, in which a letter continues a prefix if the two sides give it
 * different weights. Each draw walks down at random, avoiding branches that are used up, and turns
 * at once to a letter that only one side can continue with.
 */
final class Suspects {
  private final Both<Inside> tables;
  private final Requirement requirement;
  private final int length;
  private final Set<Ints> usedUp = new HashSet<>();

  Suspects(Both<Inside> tables, Requirement requirement, int length) {
    this.tables = tables;
    this.requirement = requirement;
    this.length = length;
  }

  int length() {
    return length;
  }

  boolean isUsedUp() {
    return usedUp.contains(Ints.EMPTY);
  }

  /** Examines one more branch, and gives its word if that is a counterexample. */
  Optional<Counterexample> draw(Question question, SplittableRandom random, Budget budget) {
    Both<Outside> sides = tables.map(table -> new Outside(table, length));
    Ints word = Ints.EMPTY;
    // Below the last choice there is a single path, which this draw uses up.
    Ints lastChoice = Ints.EMPTY;
    while (word.size() < length) {
      Both<Weights> weights = sides.map(side -> side.nextLetters(budget));
      int[] open = openLetters(word, weights);
      if (open.length == 0) {
        break;
      }
      int[] oneSided =
          Arrays.stream(open)
              .filter(
                  letter ->
                      weights.grammar().get(letter) == 0 || weights.reference().get(letter) == 0)
              .toArray();
      int[] best = oneSided.length > 0 ? oneSided : open;
      word = word.append(best[random.nextInt(best.length)]);
      if (open.length > 1) {
        lastChoice = word;
      }
      sides.grammar().fix(word.last(), budget);
      sides.reference().fix(word.last(), budget);
    }
    Optional<Counterexample> found =
        word.size() == length ? question.confirm(word, budget) : Optional.empty();
    if (found.isEmpty()) {
      usedUp.add(lastChoice);
    }
    return found;
  }

  private int[] openLetters(Ints prefix, Both<Weights> weights) {
    return IntStream.range(0, tables.grammar().grammar().terminalCount())
        .filter(letter -> weights.grammar().get(letter) != weights.reference().get(letter))
        .filter(
            letter ->
                mayHaveExtra(Side.GRAMMAR, weights, letter)
                    || mayHaveExtra(Side.REFERENCE, weights, letter))
        .filter(letter -> !usedUp.contains(prefix.append(letter)))
        .toArray();
  }

  private boolean mayHaveExtra(Side side, Both<Weights> weights, int letter) {
    return requirement.forbidsExtraIn(side) && weights.get(side).get(letter) != 0;
  }
}
