package dev.gramlens.parsing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forest of one call of a rule. Siblings are linked, so each operation takes constant time. */
final class GrowingForest {
  private static final class Node {
    final int position;
    final String rule;
    @Nullable Node firstChild;
    @Nullable Node next;

    Node(int position, String rule) {
      this.position = position;
      this.rule = rule;
    }
  }

  private record Visit(Node node, int depth) {}

  private @Nullable Node root;
  // The root's children, or without a root the trees of the forest.
  private @Nullable Node first;
  private @Nullable Node last;

  void addToken(int position) {
    Node leaf = new Node(position, "");
    append(leaf, leaf);
  }

  /** Takes over the trees of a finished call. */
  void addAll(GrowingForest other) {
    other.close();
    if (other.first != null) {
      append(other.first, requireNonNull(other.last));
    }
  }

  /** Puts a new root above all that there is. What is added later goes below it too. */
  void addRoot(int position, String rule) {
    close();
    root = new Node(position, rule);
  }

  SyntaxTree finish() {
    close();
    List<SyntaxTree.Node> nodes = new ArrayList<>();
    Deque<Visit> todo = new ArrayDeque<>();
    if (first != null) {
      todo.push(new Visit(first, 0));
    }
    while (!todo.isEmpty()) {
      Visit visit = todo.pop();
      Node node = visit.node();
      nodes.add(new SyntaxTree.Node(visit.depth(), node.position, node.rule));
      if (node.next != null) {
        todo.push(new Visit(node.next, visit.depth()));
      }
      if (node.firstChild != null) {
        todo.push(new Visit(node.firstChild, visit.depth() + 1));
      }
    }
    return new SyntaxTree(nodes);
  }

  private void append(Node from, Node to) {
    if (last == null) {
      first = from;
    } else {
      last.next = from;
    }
    last = to;
  }

  private void close() {
    if (root != null) {
      root.firstChild = first;
      first = root;
      last = root;
      root = null;
    }
  }
}
