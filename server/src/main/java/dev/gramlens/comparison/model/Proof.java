package dev.gramlens.comparison.model;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import java.util.List;
import java.util.Set;

/**
 * Evidence that one side has all sentences of the other. It counts once {@link Proofs#offer} has
 * replayed it.
 */
public interface Proof {
  /** The name of the kind of argument, as results give it. */
  String method();

  /**
   * The sides of which it claims that the other side has every sentence; none if it is only a
   * premise.
   */
  Set<Side> included();

  /**
   * Checks each step against the grammars, trusting nothing that the prover computed.
   *
   * @throws Flaw at the first step that does not follow
   */
  void replay(Both<Cfg> languages, Budget budget);

  /** Replays it. A fault in a prover costs users one answer, but in tests it must not go unseen. */
  default boolean holds(Both<Cfg> languages, Budget budget) {
    try {
      replay(languages, budget);
      return true;
    } catch (Flaw flaw) {
      assert false : method() + ": " + flaw.getMessage();
      return false;
    }
  }

  /** The argument for a reader, in the authors' rule names. */
  List<Step> steps(Both<Cfg> languages);

  /** One claim, and why it holds. */
  record Step(String claim, String reason) {}

  /** A proof is wrong. */
  final class Flaw extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Flaw(String step) {
      super(step);
    }

    public static void unless(boolean holds, String step) {
      if (!holds) {
        throw new Flaw(step);
      }
    }
  }
}
