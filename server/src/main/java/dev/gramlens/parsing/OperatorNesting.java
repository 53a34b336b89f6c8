package dev.gramlens.parsing;

import static java.util.Objects.requireNonNull;

import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Origin;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives the flat match of an {@link OperatorRule} the shape that ANTLR's parser gives it. An
 * earlier alternative binds tighter, and a binary operator groups to the left unless it says {@code
 * <assoc=right>}. This is the shunting-yard algorithm.
 */
final class OperatorNesting {
  /** A prefix or binary operator whose right operand may still grow. */
  private record Pending(Piece operator, @Nullable ParseTree left) {}

  private OperatorNesting() {}

  /** Nests pieces of the form {@code prefix* primary (suffix | binary prefix* primary)*}. */
  static ParseTree.Branch nest(List<Piece> pieces) {
    if (pieces.size() == 1) {
      return pieces.get(0).between(null, null);
    }
    Deque<Pending> pending = new ArrayDeque<>();
    ParseTree.Branch operand = null;
    for (Piece piece : pieces) {
      Origin.Role role = piece.alternative().role();
      if (role == Origin.Role.BINARY || role == Origin.Role.SUFFIX) {
        while (!pending.isEmpty() && endsOperandOf(pending.element().operator(), piece)) {
          operand = close(pending.pop(), operand);
        }
      }
      switch (role) {
        case PREFIX -> pending.push(new Pending(piece, null));
        case BINARY -> pending.push(new Pending(piece, operand));
        case SUFFIX -> operand = piece.between(operand, null);
        default -> operand = piece.between(null, null);
      }
    }
    while (!pending.isEmpty()) {
      operand = close(pending.pop(), operand);
    }
    return requireNonNull(operand);
  }

  private static ParseTree.Branch close(Pending pending, @Nullable ParseTree right) {
    return pending.operator().between(pending.left(), right);
  }

  private static boolean endsOperandOf(Piece operator, Piece next) {
    Expr alternative = operator.alternative().expr();
    int order =
        Integer.compare(alternative.span().start(), next.alternative().expr().span().start());
    boolean groupsRight =
        alternative instanceof Expr.Sequence sequence
            && sequence.note(Expr.Note.Kind.RIGHT_ASSOCIATIVE).isPresent();
    return order < 0 || (order == 0 && !groupsRight);
  }
}
