package dev.gramlens.comparison.lemmas;

import dev.gramlens.comparison.proofs.lemmas.Lemma;
import dev.gramlens.comparison.proofs.lemmas.Phrases;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One attempt to show each assumed claim from the others. It goes in passes: a pass may use every
 * assumption on a part of a word, and on the whole word what the passes before it have shown.
 */
final class Round {
  private final Phrases phrases;
  private final Claims assumed;
  private final int depth;
  private final Budget budget;
  private final List<int[]> equals;
  private final List<Claims> shownBefore = new ArrayList<>();
  private final List<Folding> passes = new ArrayList<>();

  /**
   * {@code assumed} is what is left of {@code guessed}. {@code depth} is how many splits into cases
   * an argument may have above one another.
   */
  Round(
      Phrases phrases, List<Ints> forms, Claims guessed, Claims assumed, int depth, Budget budget) {
    this.phrases = phrases;
    this.assumed = assumed;
    this.depth = depth;
    this.budget = budget;
    equals =
        IntStream.range(0, phrases.size()).mapToObj(phrase -> equalTo(phrase, guessed)).toList();
    Folding ofParts = new Folding(assumed);
    Claims shown = Claims.ofCases(phrases);
    do {
      shownBefore.add(shown);
      Folding pass = new Folding(shown, ofParts);
      passes.add(pass);
      shown = shown.copy();
      for (Ints form : forms) {
        shown.add(form, provable(pass, form, assumed.of(form) & ~shown.of(form), depth));
      }
    } while (!shown.isSameAs(shown()));
  }

  Claims shown() {
    return shownBefore.get(shownBefore.size() - 1);
  }

  /**
   * The lemmas that some claims need, in an order that the checker takes. All assumptions must be
   * shown.
   */
  List<Lemma> lemmasFor(List<Ints> claims) {
    Numbering<Ints> needed = new Numbering<>();
    claims.forEach(needed::of);
    List<Lemma> lemmas = new ArrayList<>();
    for (int next = 0; next < needed.size(); next++) {
      Ints form = needed.get(next).slice(0, needed.get(next).size() - 1);
      int target = needed.get(next).last();
      lemmas.add(
          new Lemma(
              form, target, argument(passes.get(passOf(form, target)), form, target, needed)));
    }
    lemmas.sort(Comparator.comparingInt(lemma -> passOf(lemma.form(), lemma.target())));
    return lemmas;
  }

  private int passOf(Ints form, int target) {
    return (int)
        shownBefore.stream().skip(1).filter(shown -> !Claims.has(shown.of(form), target)).count();
  }

  /** Those of the wanted targets that the form can be shown to be within. */
  private long provable(Folding pass, Ints form, long wanted, int splits) {
    long proved = wanted == 0 ? 0 : pass.targets(form, budget) & wanted;
    for (int position = 0; splits > 0 && position < form.size() && proved != wanted; position++) {
      for (int widened : widenings(form, position)) {
        proved |= inEveryCase(pass, form, position, widened, wanted & ~proved, splits);
      }
    }
    return proved;
  }

  private long inEveryCase(
      Folding pass, Ints form, int position, int widened, long wanted, int splits) {
    long proved = wanted;
    for (Ints parts : phrases.cases(widened)) {
      proved =
          proved == 0
              ? 0
              : provable(pass, Lemma.replace(form, position, parts), proved, splits - 1);
    }
    return proved;
  }

  /** The argument with the fewest splits. */
  private Lemma.Argument argument(Folding pass, Ints form, int target, Numbering<Ints> needed) {
    if (Claims.has(pass.targets(form, budget), target)) {
      Lemma.Fold tree = pass.tree(form, target, budget);
      tree.claimsUsed(phrases).forEach(node -> needed.of(node.partPhrases().append(node.phrase())));
      return tree;
    }
    for (int splits = 1; splits <= depth; splits++) {
      for (int position = 0; position < form.size(); position++) {
        for (int widened : widenings(form, position)) {
          if (inEveryCase(pass, form, position, widened, Claims.bit(target), splits) != 0) {
            return split(pass, form, position, widened, target, needed);
          }
        }
      }
    }
    throw new IllegalStateException("a claim that was shown has no argument");
  }

  private Lemma.Split split(
      Folding pass, Ints form, int position, int widened, int target, Numbering<Ints> needed) {
    if (widened != form.get(position)) {
      needed.of(Ints.of(form.get(position), widened));
    }
    return new Lemma.Split(
        position,
        widened,
        phrases.cases(widened).stream()
            .map(parts -> argument(pass, Lemma.replace(form, position, parts), target, needed))
            .toList());
  }

  /** The phrases whose cases are worth taking at a position. */
  private int[] widenings(Ints form, int position) {
    return form.size() == 1 ? form.array() : equals.get(form.get(position));
  }

  /**
   * A phrase with the same words may fall into more telling cases. One of the two must be a single
   * symbol, to keep the choice small. An argument needs only one of the two inclusions, so the
   * other may be a mere guess. A letter has no cases but itself.
   */
  private int[] equalTo(int phrase, Claims guessed) {
    if (phrases.cases(phrase).equals(List.of(Ints.of(phrase)))) {
      return new int[0];
    }
    return IntStream.concat(
            IntStream.of(phrase),
            Arrays.stream(Claims.members(assumed.of(Ints.of(phrase))))
                .filter(
                    other ->
                        other != phrase
                            && (phrases.symbols(other).size() == 1
                                || phrases.symbols(phrase).size() == 1)
                            && Claims.has(guessed.of(Ints.of(other)), phrase)))
        .toArray();
  }
}
