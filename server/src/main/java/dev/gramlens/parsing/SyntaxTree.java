package dev.gramlens.parsing;

import java.util.List;
import java.util.function.IntFunction;

/**
 * The forest that {@code ^} and {@code !} build. Two are equal if they have the same shape, with
 * the same input positions and rule names in it.
 *
 * @param nodes each node before its children
 */
public record SyntaxTree(List<Node> nodes) {
  /** The position of a node that is no token. */
  public static final int NO_POSITION = -1;

  /**
   * The token at a position of the input, counted from 0, or else the node of a rule {@code name^}.
   */
  public record Node(int depth, int position, String rule) {
    public boolean isToken() {
      return position != NO_POSITION;
    }
  }

  /** The forest as {@code root(child, child)}, given the text for each position. */
  public String text(IntFunction<String> token) {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    for (Node node : nodes) {
      if (node.depth() > depth) {
        text.append('(');
      } else if (!text.isEmpty()) {
        text.append(")".repeat(depth - node.depth())).append(", ");
      }
      text.append(node.isToken() ? token.apply(node.position()) : node.rule());
      depth = node.depth();
    }
    return text.append(")".repeat(depth)).toString();
  }
}
