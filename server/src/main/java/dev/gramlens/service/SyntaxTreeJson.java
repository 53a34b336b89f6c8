package dev.gramlens.service;

import dev.gramlens.grammar.Terminal;
import dev.gramlens.parsing.SyntaxTree;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The forest that {@code ^} and {@code !} build, as a flat list.
 *
 * @param text on one line, as {@code '+'@2(a@1, b@3)}: each token with its position, counted from 1
 * @param nodes each node before its children
 */
public record SyntaxTreeJson(String text, List<Node> nodes) {
  /**
   * The node of a {@code rule}, or else a {@code token} with its {@code index} in the input,
   * counted from 0.
   */
  public record Node(
      int depth, @Nullable String rule, @Nullable String token, @Nullable Integer index) {}

  static SyntaxTreeJson of(SyntaxTree tree, IntFunction<Terminal> tokenAt) {
    return new SyntaxTreeJson(
        tree.nodes().isEmpty()
            ? "(empty)"
            : tree.text(index -> tokenAt.apply(index).display() + "@" + (index + 1)),
        tree.nodes().stream()
            .map(
                node ->
                    node.isToken()
                        ? new Node(
                            node.depth(),
                            null,
                            tokenAt.apply(node.position()).spelling(),
                            node.position())
                        : new Node(node.depth(), node.rule(), null, null))
            .toList());
  }
}
