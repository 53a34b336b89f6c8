package dev.gramlens.parsing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.gramlens.core.Budget;

/**
 * Makes right recursion linear, after Leo ("A general context-free parsing algorithm running in
 * linear time on every LR(k) grammar without using lookahead").
 *
 * <p>If the only waiter of a call has nothing left to do after it, then the end of that call is the
 * end of the waiter's own call and leads nowhere else. So a whole chain of such calls can end in
 * one step, by advancing the waiter at its top.
 *
 * <p>The waiters of a chain are joined by nodes of their own, each linked to the chain above it and
 * to one waiter. A link through them has the same productions in the same order as the ends that
 * were skipped, so derivations are read and counted as usual. No chain is a cycle: the oldest call
 * on a cycle has a second waiter, or is the root.
 */
final class Shortcuts {
  private final States states;
  private final Nodes nodes;
  private final Budget budget;
  private final IntIntHashMap chainByCall = new IntIntHashMap();
  private final IntArrayList unjoined = new IntArrayList();

  Shortcuts(States states, Nodes nodes, Budget budget) {
    this.states = states;
    this.nodes = nodes;
    this.budget = budget;
  }

  /** Whether a chain starts at a call, all of whose waiters must be known. */
  boolean startsAt(int call) {
    int waiter = nodes.nextWaiter(call);
    return call != Nodes.ROOT_CALL
        && waiter != Nodes.NONE
        && states.isRecursiveTailCall(nodes.state(waiter))
        && nodes.nextWaiter(waiter) == Nodes.NONE;
  }

  /**
   * The node for the chain that {@link #startsAt} the call. A chain of one waiter is that waiter.
   */
  int chainFrom(int call) {
    int above = call;
    while (startsAt(above) && !chainByCall.containsKey(above)) {
      budget.poll();
      unjoined.add(above);
      above = nodes.call(nodes.nextWaiter(above));
    }
    int chain = chainByCall.getOrDefault(above, Nodes.NONE);
    while (!unjoined.isEmpty()) {
      int below = unjoined.removeLast();
      int waiter = nodes.nextWaiter(below);
      chain = chain == Nodes.NONE ? waiter : join(chain, waiter);
      chainByCall.put(below, chain);
    }
    return chain;
  }

  /** The outermost waiter of a chain. A joining node keeps it in place of a call. */
  int top(int chain) {
    return nodes.state(chain) == States.SHORTCUT ? nodes.call(chain) : chain;
  }

  private int join(int chain, int waiter) {
    nodes.add(States.SHORTCUT, top(chain), chain, waiter);
    return nodes.size() - 1;
  }
}
