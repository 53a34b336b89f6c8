package dev.gramlens.cli;

import dev.gramlens.service.TreeJson;
import java.util.List;
import java.util.Optional;

/**
 * The smallest subtrees, of one rule over the same tokens, that hold the first difference of two
 * trees.
 */
record TreeDifference(List<TreeJson.Node> first, List<TreeJson.Node> second) {
  /**
   * Nothing if the trees look alike, as they do when two alternatives of a rule match the same
   * children.
   */
  static Optional<TreeDifference> of(TreeJson one, TreeJson other) {
    List<TreeJson.Node> first = one.nodes();
    List<TreeJson.Node> second = other.nodes();
    int shared = 0;
    while (shared < first.size()
        && shared < second.size()
        && first.get(shared).equals(second.get(shared))) {
      shared++;
    }
    if (shared == first.size() && shared == second.size()) {
      return Optional.empty();
    }
    // Where one subtree has ended and the other goes on, the deeper node is the difference.
    int depth = Math.max(depthAt(first, shared), depthAt(second, shared));
    int parent = shared - 1;
    while (first.get(parent).depth() >= depth) {
      parent--;
    }
    return Optional.of(new TreeDifference(subtree(first, parent), subtree(second, parent)));
  }

  TreeJson.Node root() {
    return first.get(0);
  }

  private static int depthAt(List<TreeJson.Node> nodes, int index) {
    return index < nodes.size() ? nodes.get(index).depth() : 0;
  }

  private static List<TreeJson.Node> subtree(List<TreeJson.Node> nodes, int root) {
    int end = root + 1;
    while (depthAt(nodes, end) > nodes.get(root).depth()) {
      end++;
    }
    return nodes.subList(root, end);
  }
}
