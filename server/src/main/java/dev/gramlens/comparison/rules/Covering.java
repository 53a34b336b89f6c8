package dev.gramlens.comparison.rules;

import dev.gramlens.automata.Dfa;
import dev.gramlens.automata.Inclusion;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.proofs.Rewrite;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Looks for a {@link Obligation.Cover} of one side of a pair. Where a rule was inlined, the
 * definitions differ by one use of it. If the partner has the use, it may unfold it while it reads
 * ({@link Derivable}). If this side has it, the partner gets stuck there, and the use is replaced
 * by its definition.
 */
final class Covering {
  private static final int FORMS_SHOWN = 8;
  private static final int MOST_UNFOLDINGS = 24;

  /** How to unfold: all uses up to where the partner is stuck, or only the last of them. */
  private record Tactic(int depth, boolean wholePrefix, long steps) {}

  private static final List<Tactic> TACTICS =
      List.of(
          new Tactic(1, false, 100_000),
          new Tactic(3, false, 400_000),
          new Tactic(3, true, 400_000),
          new Tactic(6, false, 800_000));

  private final Both<Integer> pair;
  private final Side side;
  private final Core core;
  private final Both<Definitions> sides;
  private final Set<Ints> extra = new LinkedHashSet<>();

  Covering(Both<Integer> pair, Side side, Core core, Both<Definitions> sides) {
    this.pair = pair;
    this.side = side;
    this.core = core;
    this.sides = sides;
  }

  Obligation.Cover find(boolean unfolding, Budget budget) {
    Dfa definition = sides.get(side).of(pair.get(side), budget);
    extra.addAll(Inclusion.outside(definition, partner(0, budget), FORMS_SHOWN, budget));
    if (extra.isEmpty()) {
      return new Obligation.Covered(List.of(), 0);
    }
    for (Tactic tactic : unfolding ? TACTICS : List.<Tactic>of()) {
      Optional<Obligation.Cover> cover =
          budget.attempt(tactic.steps(), part -> unfold(definition, tactic, part));
      if (cover.isPresent()) {
        return cover.get();
      }
    }
    return new Obligation.Open(List.copyOf(extra));
  }

  private Derivable partner(int depth, Budget budget) {
    return new Derivable(pair, side, core, sides, depth, budget);
  }

  private Optional<Obligation.Cover> unfold(Dfa definition, Tactic tactic, Budget budget) {
    Derivable partner = partner(tactic.depth(), budget);
    Definitions own = sides.get(side);
    Dfa forms = definition;
    List<Rewrite.Inline> unfoldings = new ArrayList<>();
    for (int round = 0; round < MOST_UNFOLDINGS; round++) {
      Optional<Ints> form = Inclusion.shortestOutside(forms, partner, budget);
      if (form.isEmpty()) {
        return Optional.of(new Obligation.Covered(unfoldings, tactic.depth()));
      }
      extra.add(form.get());
      Set<Ints> uses = usesToUnfold(forms, form.get(), partner.readable(form.get()), tactic);
      if (uses.isEmpty()) {
        break;
      }
      forms =
          Rewriting.inline(
              pair.get(side),
              forms,
              (state, letter) ->
                  uses.contains(Ints.of(state, letter))
                      ? Optional.of(own.of(letter, budget))
                      : Optional.empty(),
              unfoldings::add,
              budget);
    }
    return Optional.empty();
  }

  /** Moves on nonterminals along the form, each as its state and letter. */
  private Set<Ints> usesToUnfold(Dfa forms, Ints form, int stuck, Tactic tactic) {
    Set<Ints> uses = new HashSet<>();
    int state = 0;
    for (int index = 0; index <= stuck && index < form.size(); index++) {
      if (!sides.get(side).cfg().isTerminal(form.get(index))) {
        if (!tactic.wholePrefix()) {
          uses.clear();
        }
        uses.add(Ints.of(state, form.get(index)));
      }
      state = forms.next(state, form.get(index));
    }
    return uses;
  }
}
