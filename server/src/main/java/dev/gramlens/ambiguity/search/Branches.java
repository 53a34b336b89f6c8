package dev.gramlens.ambiguity.search;

import static java.util.Objects.requireNonNull;

import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows the two branches of a choice with exact stacks, to see whether they can read the same
 * sentence. Two leftmost derivations of a sentence agree up to some step, and there take two
 * productions of one nonterminal; so every ambiguity is a meeting of two such branches.
 *
 * <p>A state holds what each branch has yet to read inside one node of the tree. Equal first
 * symbols cancel, a first nonterminal is expanded, and when a branch has nothing left both move out
 * to a use of the node. These are all the ways to go on, so if the states run out the branches
 * never meet. The states whose branches are most alike go first.
 */
public final class Branches {
  /** What is left to read; if {@code pinned}, the right branch must read its first symbol whole. */
  private record State(Ints left, Ints right, int node, boolean pinned) {}

  private sealed interface Move {}

  private record Expand(boolean left, Production production) implements Move {}

  private record Cancel(int symbol) implements Move {}

  private record MoveOut(Cfg.Use place) implements Move {}

  private record Entry(
      State state, @Nullable Entry parent, Move move, int depth, long cost, int order) {}

  /** Expanding a symbol that both branches begin with seldom helps, so it is tried late. */
  private static final int DETOUR = 6;

  private final Cfg cfg;
  private final Beginnings beginnings;
  private final Parting parting;
  private final int greed;
  private final Budget budget;
  private final Set<State> seen = new HashSet<>();
  private final Queue<Entry> todo =
      new PriorityQueue<>(Comparator.comparingLong(Entry::cost).thenComparingInt(Entry::order));
  private @Nullable Entry meeting;

  /** How many moves one token of difference between the branches weighs, for short trees. */
  static final int USUAL_GREED = 2;

  /** The parting must be of the same grammar as the beginnings. */
  public Branches(Beginnings beginnings, Parting parting, Budget budget) {
    this(beginnings, parting, USUAL_GREED, budget);
  }

  Branches(Beginnings beginnings, Parting parting, int greed, Budget budget) {
    this.greed = greed;
    this.cfg = beginnings.cfg();
    this.beginnings = beginnings;
    this.parting = parting;
    this.budget = budget;
    Production production = parting.production();
    boolean recursion = parting.kind() == Parting.Kind.RECURSION;
    Ints other = recursion ? Ints.of(production.head()) : parting.rival().body();
    offer(
        new State(production.body(), other, production.head(), recursion),
        null,
        new Expand(true, production),
        0);
  }

  /** Goes on to the next meeting, unless the states run out or reach the given number first. */
  public boolean meetWithin(int mostStates) {
    while (!todo.isEmpty() && seen.size() < mostStates) {
      Entry entry = todo.remove();
      State state = entry.state();
      if (!state.pinned()
          && (state.left().equals(state.right())
              || (beginnings.isNullable(state.left()) && beginnings.isNullable(state.right())))) {
        meeting = entry;
        return true;
      }
      if (state.left().isEmpty() || state.right().isEmpty()) {
        moveOut(entry);
      } else {
        advance(entry);
      }
    }
    return false;
  }

  /** Whether every way to go on has been tried. */
  public boolean isExhausted() {
    return todo.isEmpty();
  }

  /** The rules that the branches moved out through on the way to the last meeting. */
  public Set<String> rulesAround() {
    return pathToMeeting().stream()
        .map(entry -> cfg.name(entry.state().node()))
        .collect(Collectors.toSet());
  }

  /** The trees of the last meeting, with shortest trees for what the branches did not look into. */
  Optional<TreePair> trees() {
    Outline left = tree(true);
    Outline right = tree(false);
    return left.steps().equals(right.steps())
        ? Optional.empty()
        : Optional.of(TreePair.of(left, right));
  }

  private Outline tree(boolean left) {
    Ints steps =
        left || parting.kind() == Parting.Kind.RECURSION
            ? Ints.EMPTY
            : Ints.of(parting.rival().id());
    for (Entry entry : pathToMeeting()) {
      if (entry.move() instanceof Expand expand && expand.left() == left) {
        steps = steps.append(expand.production().id());
      } else if (entry.move() instanceof Cancel cancel) {
        steps = steps.concat(Outline.shortestSteps(cfg, Ints.of(cancel.symbol()), budget));
      } else if (entry.move() instanceof MoveOut out) {
        steps = Outline.stepsUpTo(cfg, out.place(), steps, budget);
      }
    }
    State last = requireNonNull(meeting).state();
    return new Outline(
        cfg, steps.concat(Outline.shortestSteps(cfg, left ? last.left() : last.right(), budget)));
  }

  private Deque<Entry> pathToMeeting() {
    Deque<Entry> path = new ArrayDeque<>();
    for (Entry entry = meeting; entry != null; entry = entry.parent()) {
      path.addFirst(entry);
    }
    return path;
  }

  private void moveOut(Entry entry) {
    State state = entry.state();
    for (Cfg.Use use : cfg.usesOf(state.node())) {
      Ints rest = use.production().body().from(use.index() + 1);
      offer(
          new State(
              state.left().concat(rest),
              state.right().concat(rest),
              use.production().head(),
              state.pinned()),
          entry,
          new MoveOut(use),
          1);
    }
  }

  /**
   * Expanding either side would lose nothing. The side that can begin with the other's symbol is
   * expanded, so that this symbol can cancel whole.
   */
  private void advance(Entry entry) {
    State state = entry.state();
    int left = state.left().get(0);
    int right = state.right().get(0);
    if (left == right) {
      offer(
          new State(state.left().from(1), state.right().from(1), state.node(), false),
          entry,
          new Cancel(left),
          0);
    }
    boolean leftIsAbove = beginnings.canBeginWith(left, right);
    boolean rightIsAbove = !state.pinned() && beginnings.canBeginWith(right, left);
    boolean expandsLeft = leftIsAbove || state.pinned() || (!rightIsAbove && !cfg.isTerminal(left));
    int effort = left == right ? DETOUR : 1;
    if (expandsLeft) {
      expand(entry, true, effort);
    }
    if (rightIsAbove || !expandsLeft) {
      expand(entry, false, effort);
    }
  }

  private void expand(Entry entry, boolean left, int effort) {
    State state = entry.state();
    Ints form = left ? state.left() : state.right();
    Ints rest = form.from(1);
    BitSet wanted = beginnings.lookahead(left ? state.right() : state.left(), state.node());
    for (Production production : cfg.productionsOf(form.get(0))) {
      budget.poll();
      if (beginnings.allows(production, wanted)) {
        Ints expanded = production.body().concat(rest);
        offer(
            new State(
                left ? expanded : state.left(),
                left ? state.right() : expanded,
                state.node(),
                state.pinned()),
            entry,
            new Expand(left, production),
            effort);
      }
    }
  }

  private void offer(State next, @Nullable Entry parent, Move move, int effort) {
    budget.spend(10L + (next.left().size() + next.right().size()) / 2);
    State state = beginnings.endsSentence(next.node()) ? withoutCommonEnd(next) : next;
    if (state != null
        && beginnings
            .lookahead(state.left(), state.node())
            .intersects(beginnings.lookahead(state.right(), state.node()))
        && seen.add(state)) {
      int depth = effort + (parent == null ? 0 : parent.depth());
      todo.add(
          new Entry(
              state,
              parent,
              move,
              depth,
              depth + greed * distance(state.left(), state.right()),
              seen.size()));
    }
  }

  /** Where no token can follow the node, last tokens cancel too; null if they differ. */
  private @Nullable State withoutCommonEnd(State state) {
    int left = state.left().size();
    int right = state.right().size();
    for (;
        left > 0
            && right > 0
            && cfg.isTerminal(state.left().get(left - 1))
            && cfg.isTerminal(state.right().get(right - 1));
        left--, right--) {
      if (state.left().get(left - 1) != state.right().get(right - 1)) {
        return null;
      }
    }
    return left == state.left().size()
        ? state
        : new State(
            state.left().slice(0, left),
            state.right().slice(0, right),
            state.node(),
            state.pinned());
  }

  /** The fewest tokens in the parts of the forms before their common end. */
  private long distance(Ints left, Ints right) {
    int leftEnd = left.size();
    int rightEnd = right.size();
    while (leftEnd > 0 && rightEnd > 0 && left.get(leftEnd - 1) == right.get(rightEnd - 1)) {
      leftEnd--;
      rightEnd--;
    }
    return (long) cfg.shortest().length(left.slice(0, leftEnd))
        + cfg.shortest().length(right.slice(0, rightEnd));
  }
}
