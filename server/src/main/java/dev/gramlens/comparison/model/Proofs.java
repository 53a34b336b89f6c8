package dev.gramlens.comparison.model;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The proofs that have been replayed for one question. Each direction may have its own. */
public final class Proofs {
  private final Both<Cfg> languages;
  private final Set<Side> open = EnumSet.noneOf(Side.class);
  private final List<Proof> checked = new ArrayList<>();

  Proofs(Both<Cfg> languages, Requirement requirement) {
    this.languages = languages;
    Stream.of(Side.values()).filter(requirement::forbidsExtraIn).forEach(open::add);
  }

  /**
   * The sides whose sentences are not yet shown to be the other side's too, though they must be.
   */
  public List<Side> open() {
    return List.copyOf(open);
  }

  /** Adds a proof that all others rest on. It must have been replayed. */
  public void addPremise(Proof premise) {
    checked.add(premise);
  }

  /** Replays a proof, and gives the verdict if it was the last that was missing. */
  public Optional<Verdict> offer(Proof proof, Budget budget) {
    if (!proof.holds(languages, budget)) {
      return Optional.empty();
    }
    if (open.removeAll(proof.included())) {
      checked.add(proof);
    }
    return open.isEmpty() ? Optional.of(new Verdict.Proved(checked, languages)) : Optional.empty();
  }
}
