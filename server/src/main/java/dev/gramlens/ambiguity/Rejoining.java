package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the two branches of a {@link Parting} for a short while, with exact stacks. The
 * noncanonical test forgets its stacks, and in a large grammar most of its partings are due to
 * that. This tells which are worth the author's attention.
 *
 * <p>A state holds what each branch has yet to read inside one node of the tree. Equal first
 * symbols cancel, a first nonterminal is expanded, and when a branch has nothing left both move out
 * to a use of the node. These are all the ways to go on, so if the states run out the branches
 * never meet.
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

  /** What is left to read; if {@code pinned}, the right branch must read its first symbol whole. */
  private record State(Ints left, Ints right, int node, boolean pinned) {}

  private record Entry(State state, @Nullable Entry parent, int depth, long cost, int order) {}

  private static final int MOST_STATES = 3000;

  /** Expanding a symbol that both branches begin with seldom helps, so it is tried late. */
  private static final int DETOUR = 6;

  private final Cfg cfg;
  private final Budget budget;
  private final Set<State> seen = new HashSet<>();
  private final Queue<Entry> todo =
      new PriorityQueue<>(Comparator.comparingLong(Entry::cost).thenComparingInt(Entry::order));

  private Rejoining(Cfg cfg, Budget budget) {
    this.cfg = cfg;
    this.budget = budget;
  }

  /** Follows a parting of a grammar without useless productions. */
  static Result follow(Cfg cfg, Parting parting, Budget budget) {
    Production production = parting.production();
    boolean recursion = parting.kind() == Parting.Kind.RECURSION;
    Ints other = recursion ? Ints.of(production.head()) : parting.rival().body();
    return new Rejoining(cfg, budget)
        .search(parting, new State(production.body(), other, production.head(), recursion));
  }

  private Result search(Parting parting, State start) {
    offer(start, null, 0);
    while (!todo.isEmpty() && seen.size() < MOST_STATES) {
      Entry entry = todo.remove();
      State state = entry.state();
      if (!state.pinned()
          && (state.left().equals(state.right())
              || (isNullable(state.left()) && isNullable(state.right())))) {
        return new Result(parting, Outcome.MEET, rulesAround(entry));
      }
      if (state.left().isEmpty() || state.right().isEmpty()) {
        moveOut(entry);
      } else {
        advance(entry);
      }
    }
    return new Result(parting, todo.isEmpty() ? Outcome.NEVER_MEET : Outcome.UNDECIDED, Set.of());
  }

  private Set<String> rulesAround(Entry last) {
    Set<String> rules = new HashSet<>();
    for (Entry entry = last; entry != null; entry = entry.parent()) {
      rules.add(cfg.name(entry.state().node()));
    }
    return rules;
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
          entry.depth() + 1);
    }
  }

  private void advance(Entry entry) {
    State state = entry.state();
    Ints left = state.left();
    Ints right = state.right();
    boolean beginAlike = left.get(0) == right.get(0);
    if (beginAlike) {
      offer(new State(left.from(1), right.from(1), state.node(), false), entry, entry.depth());
    }
    int deeper = entry.depth() + (beginAlike ? DETOUR : 1);
    for (Production production : cfg.productionsOf(left.get(0))) {
      offer(
          new State(production.body().concat(left.from(1)), right, state.node(), state.pinned()),
          entry,
          deeper);
    }
    if (!state.pinned()) {
      for (Production production : cfg.productionsOf(right.get(0))) {
        offer(
            new State(left, production.body().concat(right.from(1)), state.node(), false),
            entry,
            deeper);
      }
    }
  }

  private void offer(State state, @Nullable Entry parent, int depth) {
    budget.spend(5L + (state.left().size() + state.right().size()) / 8);
    if (lookahead(state.left(), state.node()).intersects(lookahead(state.right(), state.node()))
        && seen.add(state)) {
      todo.add(
          new Entry(
              state,
              parent,
              depth,
              depth + 2 * distance(state.left(), state.right()),
              seen.size()));
    }
  }

  private BitSet lookahead(Ints form, int node) {
    BitSet next = cfg.firstFollow().first(form);
    if (isNullable(form)) {
      next.or(cfg.firstFollow().follow(node));
    }
    return next;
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

  private boolean isNullable(Ints form) {
    return cfg.shortest().length(form) == 0;
  }
}
