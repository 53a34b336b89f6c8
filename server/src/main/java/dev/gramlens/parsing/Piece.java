package dev.gramlens.parsing;

import dev.gramlens.grammar.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one alternative matched from a position on, apart from its operands if it is an operator.
 */
record Piece(String rule, Origin alternative, int from, List<ParseTree> children) {
  /** The branch for this piece between its operands. */
  ParseTree.Branch between(@Nullable ParseTree left, @Nullable ParseTree right) {
    List<ParseTree> all = new ArrayList<>(children.size() + 2);
    if (left != null) {
      all.add(left);
    }
    all.addAll(children);
    if (right != null) {
      all.add(right);
    }
    int to = all.isEmpty() ? from : all.get(all.size() - 1).to();
    return new ParseTree.Branch(
        rule, alternative, List.copyOf(all), left == null ? from : left.from(), to);
  }
}
