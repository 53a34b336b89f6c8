package dev.gramlens.core;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/** A directed graph over the numbers below a size. No method recurses. */
public final class Digraph {
  private static final int NONE = -1;

  private final int[] firstEdge;
  private final IntArrayList nextEdge = new IntArrayList();
  private final IntArrayList target = new IntArrayList();

  public Digraph(int size) {
    firstEdge = new int[size];
    Arrays.fill(firstEdge, NONE);
  }

  public void add(int from, int to) {
    nextEdge.add(firstEdge[from]);
    firstEdge[from] = target.size();
    target.add(to);
  }

  public void forEachSuccessor(int node, IntConsumer action) {
    for (int edge = firstEdge[node]; edge != NONE; edge = nextEdge.get(edge)) {
      action.accept(target.get(edge));
    }
  }

  /** The nodes that the roots lead to, the roots included. */
  public BitSet reachableFrom(int... roots) {
    BitSet seen = new BitSet();
    IntArrayList todo = IntArrayList.from(roots);
    while (!todo.isEmpty()) {
      int node = todo.removeLast();
      if (!seen.get(node)) {
        seen.set(node);
        forEachSuccessor(node, todo::add);
      }
    }
    return seen;
  }

  /** Marks the root and all that it leads to through unmarked nodes, and gives those, sorted. */
  public int[] claim(int root, BitSet marked) {
    IntArrayList claimed = IntArrayList.from(root);
    marked.set(root);
    for (int index = 0; index < claimed.size(); index++) {
      forEachSuccessor(
          claimed.get(index),
          next -> {
            if (!marked.get(next)) {
              marked.set(next);
              claimed.add(next);
            }
          });
    }
    return Ints.setOf(claimed).array();
  }

  /** Whether a strongly connected component holds a cycle. */
  public boolean isCyclic(int[] component) {
    for (int edge = firstEdge[component[0]]; edge != NONE; edge = nextEdge.get(edge)) {
      if (target.get(edge) == component[0]) {
        return true;
      }
    }
    return component.length > 1;
  }

  /** The nodes of a shortest path of at least one edge, both ends included; empty if none. */
  public int[] shortestPath(int from, int to) {
    IntIntHashMap cameFrom = new IntIntHashMap();
    IntArrayDeque todo = IntArrayDeque.from(from);
    while (!todo.isEmpty() && !cameFrom.containsKey(to)) {
      int node = todo.removeFirst();
      forEachSuccessor(
          node,
          next -> {
            if (cameFrom.putIfAbsent(next, node)) {
              todo.addLast(next);
            }
          });
    }
    IntArrayDeque path = new IntArrayDeque();
    if (cameFrom.containsKey(to)) {
      path.addFirst(to);
      do {
        path.addFirst(cameFrom.get(path.getFirst()));
      } while (path.getFirst() != from);
    }
    return path.toArray();
  }

  /** The strongly connected components (Tarjan), each sorted and after all that it leads to. */
  public List<int[]> components() {
    int size = firstEdge.length;
    List<int[]> components = new ArrayList<>();
    int[] order = new int[size];
    int[] lowest = new int[size];
    int[] pendingEdge = firstEdge.clone();
    IntArrayList open = new IntArrayList();
    IntArrayList path = new IntArrayList();
    int visited = 0;
    for (int root = 0; root < size; root++) {
      if (order[root] == 0) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        Budget.checkpoint();
        int node = path.get(path.size() - 1);
        if (order[node] == 0) {
          order[node] = ++visited;
          lowest[node] = visited;
          open.add(node);
        }
        int edge = pendingEdge[node];
        if (edge == NONE) {
          path.removeLast();
          if (lowest[node] == order[node]) {
            components.add(close(node, open, lowest));
          }
        } else if (order[target.get(edge)] == 0) {
          path.add(target.get(edge));
        } else {
          lowest[node] = Math.min(lowest[node], lowest[target.get(edge)]);
          pendingEdge[node] = nextEdge.get(edge);
        }
      }
    }
    return components;
  }

  /** For each node, the least node of its strongly connected component. */
  public int[] representatives() {
    int[] least = new int[firstEdge.length];
    for (int[] component : components()) {
      for (int node : component) {
        least[node] = component[0];
      }
    }
    return least;
  }

  private static int[] close(int root, IntArrayList open, int[] lowest) {
    int from = open.lastIndexOf(root);
    int[] component = Arrays.copyOfRange(open.buffer, from, open.size());
    open.elementsCount = from;
    for (int node : component) {
      lowest[node] = Integer.MAX_VALUE;
    }
    Arrays.sort(component);
    return component;
  }

  /** Adds to each node's set the sets of all nodes that it leads to. A cycle shares one set. */
  public void gather(BitSet[] sets) {
    for (int[] component : components()) {
      Budget.checkpoint();
      BitSet union = sets[component[0]];
      for (int node : component) {
        union.or(sets[node]);
        forEachSuccessor(node, next -> union.or(sets[next]));
      }
      for (int node : component) {
        sets[node] = union;
      }
    }
  }
}
