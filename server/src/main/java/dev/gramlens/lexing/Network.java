package dev.gramlens.lexing;

import dev.gramlens.core.Ints;
import java.util.List;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * A lexer's rules as a network of nodes, in which one rule can call another. It holds no place in
 * any text, so two lexers with equal networks are the same lexer.
 *
 * @param sets the distinct sets of characters that the nodes read
 * @param starts the first node of each entry of the {@link LexerSpec}
 * @param modes their names, the default mode first
 * @param contestants for each mode, the entries that compete for the text, in order of priority
 * @param isComplete false if a broken or undefined part had to be taken as matching nothing
 */
record Network(
    List<Node> nodes,
    List<IntervalSet> sets,
    Ints starts,
    List<String> modes,
    List<Ints> contestants,
    boolean isComplete) {
  /** One step in matching a rule. */
  sealed interface Node {}

  /** Reads a character of the set with the given index. */
  record Read(int set, int next) implements Node {}

  /** Matches at the end of input. */
  record AtEnd(int next) implements Node {}

  /**
   * Goes on at each target, the preferred one first. A {@code lazy} fork is a non-greedy operator.
   */
  record Fork(Ints targets, boolean lazy) implements Node {}

  /** Matches another rule. */
  record Call(int entry, int next) implements Node {}

  /** Ends an alternative of a rule. The outcome counts only if no other rule has called it. */
  record Stop(Outcome outcome) implements Node {}
}
