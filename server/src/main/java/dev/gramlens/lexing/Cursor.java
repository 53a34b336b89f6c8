package dev.gramlens.lexing;

import org.jspecify.annotations.Nullable;

/**
 * One way in which a rule may still match the text read so far.
 *
 * @param entry the rule that competes for the text
 * @param node where it stands in the {@link Network}
 * @param calls the rules that it is inside of; null in the competing rule itself
 * @param lazy whether it has passed a non-greedy operator
 */
record Cursor(int entry, int node, @Nullable Call calls, boolean lazy) {
  Cursor at(int otherNode) {
    return new Cursor(entry, otherNode, calls, lazy);
  }

  /** A stack of unfinished calls. Each stack is made once, so stacks are compared by identity. */
  static final class Call {
    private final Network.Call site;
    private final @Nullable Call outer;
    private final int recursion;

    Call(Network.Call site, @Nullable Call outer, boolean isRecursive) {
      this.site = site;
      this.outer = outer;
      recursion = (outer == null ? 0 : outer.recursion) + (isRecursive ? 1 : 0);
    }

    Network.Call site() {
      return site;
    }

    @Nullable Call outer() {
      return outer;
    }

    /** How many of the calls are to a rule that was already running. */
    int recursion() {
      return recursion;
    }
  }
}
