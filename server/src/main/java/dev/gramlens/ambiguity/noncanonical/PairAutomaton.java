package dev.gramlens.ambiguity.noncanonical;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Two paths through a {@link PositionAutomaton} that read the same leaves. A state is the pair of
 * steps just taken, and whether they are <em>twins</em>: in the same production, which both began
 * at the same leaf and in which both have read the same leaves and nothing else.
 *
 * <p>Take two trees of one sentence that differ in more than their empty subtrees, and cut each
 * subtree that they share down to a leaf. They still differ, and twins never both finish their
 * production, as that would be a shared subtree. So their paths lead from twins at the first mark
 * of an entry to a pair at its last mark that is not twins. If no such pair is reached, there are
 * no such trees. The one flag does the work of the two in Schmitz's "Conservative Ambiguity
 * Detection in Context-Free Grammars", which matter only when both paths are at the same item.
 *
 * <p>Both searches handle all pairs with the same left step at once, as sets of bits.
 */
final class PairAutomaton {
  /** A set of states. */
  record States(PairSet apart, PairSet twins) {
    States(Steps steps) {
      this(new PairSet(steps), new PairSet(steps));
    }

    PairSet of(boolean areTwins) {
      return areTwins ? twins : apart;
    }
  }

  /**
   * A kind of transition, by the steps that each path can take next.
   *
   * @param inLockstep whether the paths stay twins if they step to the same item
   */
  private record Move(IntFunction<BitSet> left, IntFunction<BitSet> right, boolean inLockstep) {}

  private static final List<Boolean> APART_AND_TWINS = List.of(false, true);

  private final Steps steps;
  private final Budget budget;
  private final List<Move> movesApart;
  private final List<Move> movesOfTwins;
  private final States reached;
  private final IntArrayList discoveryOrder = new IntArrayList();

  PairAutomaton(Steps steps, Budget budget) {
    this.steps = steps;
    this.budget = budget;
    movesApart = List.of(new Move(steps::after, steps::after, false));
    movesOfTwins =
        List.of(
            new Move(steps::staying, steps::staying, true),
            new Move(steps::staying, steps::leaving, false),
            new Move(steps::leaving, steps::staying, false));
    reached = new States(steps);
    searchForward();
  }

  /** The states on the paths from a start to an end. */
  States live() {
    return searchBackward(APART_AND_TWINS);
  }

  /** The reached pairs that lead to an end without becoming twins again. */
  PairSet liveApart() {
    return searchBackward(List.of(false)).apart();
  }

  /** The steps that the left path takes next, on its ways from this step to a live state. */
  BitSet liveSuccessors(int left, States live) {
    BitSet found = new BitSet(0);
    for (boolean twins : APART_AND_TWINS) {
      int[] partners = live.of(twins).partners(left);
      for (Move move : moves(twins, partners)) {
        BitSet rightSteps = union(partners, move.right());
        BitSet leftSteps = move.left().apply(left);
        // The states are symmetric, so the partners of the right steps are left steps.
        BitSet matching = partnersOfAny(rightSteps, live, move);
        matching.and(leftSteps);
        found.or(matching);
      }
    }
    return found;
  }

  private void searchForward() {
    BitSet pending = new BitSet();
    marks(0)
        .forEach(
            start -> {
              reached.twins().add(start, start);
              pending.set(start);
            });
    States expanded = new States(steps);
    BitSet discovered = new BitSet();
    while (!pending.isEmpty()) {
      for (int left = pending.nextSetBit(0); left >= 0; left = pending.nextSetBit(left + 1)) {
        pending.clear(left);
        if (!discovered.get(left)) {
          discovered.set(left);
          discoveryOrder.add(left);
        }
        for (boolean twins : APART_AND_TWINS) {
          int[] partners = reached.of(twins).partnersNotIn(expanded.of(twins), left);
          for (int right : partners) {
            expanded.of(twins).add(left, right);
          }
          for (Move move : moves(twins, partners)) {
            follow(move, left, partners, pending);
          }
        }
      }
    }
  }

  private void follow(Move move, int left, int[] partners, BitSet pending) {
    long[] rightSteps = union(partners, move.right()).toLongArray();
    BitSet leftSteps = move.left().apply(left);
    for (int next = leftSteps.nextSetBit(0); next >= 0; next = leftSteps.nextSetBit(next + 1)) {
      budget.poll();
      Steps.Range twins = twinsOf(next, move);
      boolean grew = reached.apart().addAll(next, rightSteps, steps.sameSymbol(next), twins);
      if (!twins.isEmpty()) {
        grew |= reached.twins().addAll(next, rightSteps, twins, Steps.Range.EMPTY);
      }
      if (grew) {
        pending.set(next);
      }
    }
  }

  private States searchBackward(List<Boolean> kinds) {
    States live = new States(steps);
    marks(2)
        .filter(end -> reached.apart().contains(end, end))
        .forEach(end -> live.apart().add(end, end));
    boolean grew = true;
    while (grew) {
      grew = false;
      for (int i = discoveryOrder.size() - 1; i >= 0; i--) {
        for (boolean twins : kinds) {
          grew |= addPredecessors(discoveryOrder.get(i), twins, live);
        }
      }
    }
    return live;
  }

  /** Makes the reached pairs with this left step live that have a transition to a live state. */
  private boolean addPredecessors(int left, boolean twins, States live) {
    budget.poll();
    int[] candidates = reached.of(twins).partnersNotIn(live.of(twins), left);
    boolean grew = false;
    for (Move move : moves(twins, candidates)) {
      BitSet wanted = partnersOfAny(move.left().apply(left), live, move);
      budget.spend(candidates.length * steps.costOfSet());
      for (int right : candidates) {
        if (wanted.intersects(move.right().apply(right))) {
          live.of(twins).add(left, right);
          live.of(twins).add(right, left);
          grew = true;
        }
      }
    }
    return grew;
  }

  /** The steps with which the move takes any of the given steps into one of the states. */
  private BitSet partnersOfAny(BitSet given, States states, Move move) {
    long[] found = new long[steps.count() / Long.SIZE + 1];
    for (int step = given.nextSetBit(0); step >= 0; step = given.nextSetBit(step + 1)) {
      budget.poll();
      Steps.Range twins = twinsOf(step, move);
      states.apart().copyPartners(step, twins, found);
      if (!twins.isEmpty()) {
        states.twins().copyPartners(step, Steps.Range.EMPTY, found);
      }
    }
    return BitSet.valueOf(found);
  }

  /** The steps that are twins of this one when the move leads to both. */
  private Steps.Range twinsOf(int step, Move move) {
    return move.inLockstep() || steps.get(step).opening()
        ? steps.sameItem(step)
        : Steps.Range.EMPTY;
  }

  private List<Move> moves(boolean twins, int[] partners) {
    if (partners.length == 0) {
      return List.of();
    }
    return twins ? movesOfTwins : movesApart;
  }

  private BitSet union(int[] partners, IntFunction<BitSet> successors) {
    budget.spend(partners.length * steps.costOfSet());
    BitSet union = new BitSet();
    for (int partner : partners) {
      union.or(successors.apply(partner));
    }
    return union;
  }

  /** The steps that read the mark at an index of a root production. */
  private IntStream marks(int index) {
    return IntStream.range(0, steps.count())
        .filter(step -> steps.get(step).frame().isRoot() && steps.get(step).index() == index);
  }
}
