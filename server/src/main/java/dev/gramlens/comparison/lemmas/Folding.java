package dev.gramlens.comparison.lemmas;

import dev.gramlens.comparison.proofs.lemmas.Lemma;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Folds forms into phrases, as a CYK parser whose productions are claims. */
final class Folding {
  private final Claims onWhole;
  private final Folding ofParts;
  private final Map<Ints, Long> known = new HashMap<>();

  /** Uses the same claims everywhere. */
  Folding(Claims claims) {
    onWhole = claims;
    ofParts = this;
  }

  /** Uses fewer claims on a whole form than {@code ofParts} does on its parts. */
  Folding(Claims onWhole, Folding ofParts) {
    this.onWhole = onWhole;
    this.ofParts = ofParts;
  }

  /**
   * The phrases that a form folds into. The recursion is as deep as the form is long, which is a
   * few phrases.
   */
  long targets(Ints form, Budget budget) {
    budget.spend(3);
    Long targets = known.get(form);
    if (targets == null) {
      targets = onWhole.widen(joined(form, budget));
      known.put(form, targets);
    }
    return targets;
  }

  /** A tree for one of the {@link #targets}. */
  Lemma.Fold tree(Ints form, int target, Budget budget) {
    Map<Integer, Integer> widenedFrom = new HashMap<>();
    Deque<Integer> todo = new ArrayDeque<>();
    long joined = joined(form, budget);
    Arrays.stream(Claims.members(joined)).forEach(todo::add);
    while (!todo.isEmpty()) {
      int phrase = todo.remove();
      Arrays.stream(Claims.members(onWhole.of(Ints.of(phrase)) & ~joined))
          .filter(wider -> widenedFrom.putIfAbsent(wider, phrase) == null)
          .forEach(todo::add);
    }
    return widened(form, target, widenedFrom, budget);
  }

  private Lemma.Fold widened(
      Ints form, int target, Map<Integer, Integer> widenedFrom, Budget budget) {
    Integer narrower = widenedFrom.get(target);
    if (narrower != null) {
      return new Lemma.Fold(target, List.of(widened(form, narrower, widenedFrom, budget)));
    }
    for (int cut = 1; cut < form.size(); cut++) {
      for (int left : plainestFirst(form.slice(0, cut), budget)) {
        for (int right : plainestFirst(form.from(cut), budget)) {
          if (Claims.has(onWhole.of(Ints.of(left, right)), target)) {
            return new Lemma.Fold(
                target,
                List.of(
                    ofParts.tree(form.slice(0, cut), left, budget),
                    ofParts.tree(form.from(cut), right, budget)));
          }
        }
      }
    }
    return new Lemma.Fold(target, List.of());
  }

  /** A part that can stay as it is needs no lemma, which keeps the proof short. */
  private int[] plainestFirst(Ints part, Budget budget) {
    return IntStream.concat(
            part.size() == 1 ? part.stream() : IntStream.empty(),
            Arrays.stream(Claims.members(ofParts.targets(part, budget))))
        .toArray();
  }

  private long joined(Ints form, Budget budget) {
    long joined = form.size() == 1 ? Claims.bit(form.get(0)) : 0;
    for (int cut = 1; cut < form.size(); cut++) {
      long left = ofParts.targets(form.slice(0, cut), budget);
      joined |= left == 0 ? 0 : onWhole.join(left, ofParts.targets(form.from(cut), budget), budget);
    }
    return joined;
  }
}
