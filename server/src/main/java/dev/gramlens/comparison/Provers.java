package dev.gramlens.comparison;

import dev.gramlens.comparison.derivatives.DerivativeProver;
import dev.gramlens.comparison.lemmas.LemmaSearch;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.regular.RegularProver;
import java.util.ArrayList;
import java.util.List;

/** The methods that only prove, in the order of their turns. */
final class Provers {
  private Provers() {}

  /** {@code patience} is the number of steps that one portion of the rounds is worth in all. */
  static List<Contender> of(Question question, long patience) {
    List<Contender> provers = new ArrayList<>();
    // Before the lemmas: where both succeed, this proof is far shorter to read.
    provers.add(new Contender(4, 2 * patience, () -> new RegularProver(question)));
    provers.add(new Contender(3, 24 * patience, () -> new LemmaSearch(question)));
    provers.add(new Contender(6, 4 * patience, () -> new DerivativeProver(question)));
    return provers;
  }
}
