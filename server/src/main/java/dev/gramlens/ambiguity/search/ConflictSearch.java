package dev.gramlens.ambiguity.search;

import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Queue;

/**
 * Follows the {@link Branches} of each choice that one token does not decide, inner choices first.
 * Each round starts the undecided ones afresh with more states, so only one is in memory at a time.
 */
final class ConflictSearch implements Search {
  private static final int FIRST_STATES = 60;
  private static final int GROWTH = 5;
  private static final int MOST_STATES = 1_000_000;

  /**
   * A meeting that this many states miss is far away, so the search then cares little for length.
   */
  private static final int STATES_FOR_SHORT_MEETINGS = 10_000;

  private static final int GREED_FOR_LONG_MEETINGS = 30;

  /**
   * Meetings that give no witness, as precedence forbids them, before the next choice has its turn.
   */
  private static final int STATES_PER_MEETING = 20;

  private final Cfg cfg;
  private final Beginnings beginnings;
  private final Candidates candidates;
  private final PrimitiveIterator.OfInt decisions;
  private final Queue<Parting> thisRound = new ArrayDeque<>();
  private final List<Parting> nextRound = new ArrayList<>();
  private int states = FIRST_STATES;
  private boolean noneMet = true;
  private boolean decidedAll;

  ConflictSearch(Cfg cfg, Candidates candidates) {
    this.cfg = cfg;
    this.candidates = candidates;
    beginnings = new Beginnings(cfg);
    decisions =
        cfg.nonterminals()
            .boxed()
            .sorted(
                Comparator.comparingInt(symbol -> cfg.firstFollow().first(symbol).cardinality()))
            .mapToInt(Integer::intValue)
            .iterator();
  }

  @Override
  public String name() {
    return "conflict search";
  }

  @Override
  public boolean advance(Budget budget) {
    if (!thisRound.isEmpty()) {
      follow(thisRound.remove(), budget);
    } else if (decisions.hasNext()) {
      addConflicts(decisions.nextInt(), budget);
    } else {
      decidedAll = nextRound.isEmpty();
      states *= GROWTH;
      thisRound.addAll(nextRound);
      nextRound.clear();
      return !decidedAll && states <= MOST_STATES;
    }
    return true;
  }

  @Override
  public boolean provesUnambiguous() {
    return decidedAll && noneMet;
  }

  private void addConflicts(int nonterminal, Budget budget) {
    List<Production> productions = cfg.productionsOf(nonterminal);
    BitSet taken = new BitSet();
    for (int index = 0; index < productions.size(); index++) {
      budget.spend(2);
      Production later = productions.get(index);
      BitSet next = beginnings.lookahead(later.body(), nonterminal);
      if (later.size() > 0 && later.symbol(0) == nonterminal) {
        thisRound.add(new Parting(Parting.Kind.RECURSION, later, later));
      }
      if (next.intersects(taken)) {
        budget.spend(index);
        productions.subList(0, index).stream()
            .filter(earlier -> beginnings.allows(earlier, next))
            .forEach(
                earlier -> thisRound.add(new Parting(Parting.Kind.ALTERNATIVES, earlier, later)));
      }
      taken.or(next);
    }
  }

  private void follow(Parting conflict, Budget budget) {
    if (candidates.isExplained(conflict)) {
      noneMet = false;
      return;
    }
    int greed = states > STATES_FOR_SHORT_MEETINGS ? GREED_FOR_LONG_MEETINGS : Branches.USUAL_GREED;
    Branches branches = new Branches(beginnings, conflict, greed, budget);
    for (int tries = states / STATES_PER_MEETING;
        tries > 0 && branches.meetWithin(states);
        tries--) {
      noneMet = false;
      if (branches.trees().filter(trees -> candidates.offer(trees, name(), budget)).isPresent()) {
        return;
      }
    }
    if (!branches.isExhausted()) {
      nextRound.add(conflict);
    }
  }
}
