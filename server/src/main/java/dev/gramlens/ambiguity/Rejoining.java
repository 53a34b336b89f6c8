package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.ambiguity.search.Beginnings;
import dev.gramlens.ambiguity.search.Branches;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import java.util.Set;

/**
 * Follows the {@link Branches} of a {@link Parting} for a short while. The noncanonical test
 * forgets its stacks, and in a large grammar most of its partings are due to that. This tells which
 * are worth the author's attention.
 */
final class Rejoining {
  /** What became of the branches. */
  enum Outcome {
    MEET,
    NEVER_MEET,
    UNDECIDED
  }

  /** An outcome and, for branches that meet, the rules that they moved out through. */
  record Result(Parting parting, Outcome outcome, Set<String> rulesAround) {}

  private static final int MOST_STATES = 3000;

  private Rejoining() {}

  /** Follows a parting of a grammar without useless productions. */
  static Result follow(Cfg cfg, Parting parting, Budget budget) {
    Branches branches = new Branches(new Beginnings(cfg), parting, budget);
    if (branches.meetWithin(MOST_STATES)) {
      return new Result(parting, Outcome.MEET, branches.rulesAround());
    }
    return new Result(
        parting, branches.isExhausted() ? Outcome.NEVER_MEET : Outcome.UNDECIDED, Set.of());
  }
}
