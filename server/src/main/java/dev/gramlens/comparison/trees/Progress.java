package dev.gramlens.comparison.trees;

import java.util.List;
import java.util.Optional;

/**
 * How far one call of a rule has got with its forest, and what it has promised about the rest.
 * Whether a {@code ^} or a pair of brackets is needed depends on what comes next, so the automaton
 * guesses, and just one guess reaches an end.
 */
enum Progress {
  EMPTY,
  /** One plain token. */
  LEAF,
  /** A root without children, written without its {@code ^}: only a root or the end may follow. */
  IDLE_ROOT,
  /** A root without children, written with its {@code ^}: a child must follow. */
  WAITING_ROOT,
  /** One subtree without its brackets: only a root or the end may follow. */
  BARE_TREE,
  /** One subtree in brackets: a sibling must follow. */
  WAITING_TREE,
  SEVERAL,
  /** A root with children. */
  ROOTED;

  /** What a finished call gives its caller. A tree is anything single but a plain token. */
  enum Shape {
    NOTHING,
    TOKEN,
    TREE,
    FOREST
  }

  /**
   * {@code written} is whether the {@code ^} of a root, or the brackets of a tree, are in the word.
   */
  record Move(Progress target, boolean written) {}

  List<Move> afterAdding(Shape shape) {
    if (shape == Shape.NOTHING) {
      return List.of(new Move(this, false));
    }
    boolean isTree = shape == Shape.TREE;
    return switch (this) {
      case EMPTY ->
          isTree
              ? List.of(new Move(BARE_TREE, false), new Move(WAITING_TREE, true))
              : List.of(new Move(shape == Shape.TOKEN ? LEAF : SEVERAL, false));
      case LEAF, WAITING_TREE, SEVERAL -> List.of(new Move(SEVERAL, isTree));
      case WAITING_ROOT, ROOTED -> List.of(new Move(ROOTED, isTree));
      case IDLE_ROOT, BARE_TREE -> List.of();
    };
  }

  List<Move> afterRoot() {
    if (this == EMPTY) {
      return List.of(new Move(IDLE_ROOT, false), new Move(WAITING_ROOT, true));
    }
    return atEnd().isPresent() ? List.of(new Move(ROOTED, true)) : List.of();
  }

  /** Empty if a promise is still open. */
  Optional<Shape> atEnd() {
    return switch (this) {
      case EMPTY -> Optional.of(Shape.NOTHING);
      case LEAF, IDLE_ROOT -> Optional.of(Shape.TOKEN);
      case BARE_TREE, ROOTED -> Optional.of(Shape.TREE);
      case SEVERAL -> Optional.of(Shape.FOREST);
      case WAITING_ROOT, WAITING_TREE -> Optional.empty();
    };
  }
}
