package dev.gramlens.parsing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * The Earley items of one parse, numbered as they are found. A node is a state, reached at some
 * position within a <em>call</em>: the node at which its nonterminal was predicted.
 *
 * <p>A <em>link</em> is one way to reach a node: the node before it, and the end node of the
 * nonterminal matched in between, if any. A node's first link leads to older nodes only.
 */
final class Nodes {
  static final int NONE = -1;

  /** The call of the nonterminal that the parse starts from. */
  static final int ROOT_CALL = 0;

  /** A way to reach a node. Either part may be {@link #NONE}. */
  record Link(int previous, int child) {}

  private final boolean keepsLinks;
  private final IntArrayList states = new IntArrayList(64);
  private final IntArrayList calls = new IntArrayList(64);
  private final IntArrayList waiting = new IntArrayList(64);
  private final IntArrayList previous = new IntArrayList();
  private final IntArrayList children = new IntArrayList();

  // Only ambiguity gives a node further links, so they are kept apart, in linked lists.
  private final IntIntHashMap newestExtra = new IntIntHashMap();
  private final IntArrayList olderExtra = new IntArrayList();
  private final IntArrayList extraPrevious = new IntArrayList();
  private final IntArrayList extraChildren = new IntArrayList();

  private Nodes(boolean keepsLinks) {
    this.keepsLinks = keepsLinks;
  }

  static Nodes withLinks() {
    return new Nodes(true);
  }

  static Nodes withoutLinks() {
    return new Nodes(false);
  }

  int size() {
    return states.size();
  }

  int state(int node) {
    return states.get(node);
  }

  int call(int node) {
    return calls.get(node);
  }

  void add(int state, int call, int before, int child) {
    states.add(state);
    calls.add(call);
    waiting.add(NONE);
    if (keepsLinks) {
      previous.add(before);
      children.add(child);
    }
  }

  void addLink(int node, int before, int child) {
    if (keepsLinks) {
      olderExtra.add(newestExtra.getOrDefault(node, NONE));
      newestExtra.put(node, extraPrevious.size());
      extraPrevious.add(before);
      extraChildren.add(child);
    }
  }

  void addWaiter(int call, int waiter) {
    waiting.set(waiter, waiting.get(call));
    waiting.set(call, waiter);
  }

  /** For a call, the first node that waits for it; for such a node, the next one. */
  int nextWaiter(int node) {
    return waiting.get(node);
  }

  Link firstLink(int node) {
    return new Link(previous.get(node), children.get(node));
  }

  boolean hasSeveralLinks(int node) {
    return newestExtra.containsKey(node);
  }

  List<Link> links(int node) {
    List<Link> links = new ArrayList<>(1);
    links.add(firstLink(node));
    for (int extra = newestExtra.getOrDefault(node, NONE);
        extra != NONE;
        extra = olderExtra.get(extra)) {
      links.add(new Link(extraPrevious.get(extra), extraChildren.get(extra)));
    }
    return links;
  }
}
