package dev.gramlens.comparison.proofs;

import java.util.Set;

/** A step from one definition of a nonterminal to the next. See {@link Equations}. */
public sealed interface Rewrite {
  int nonterminal();

  /** The new definition. */
  Forms result();

  /** Replaces some uses of nonterminals by their definitions. Without uses, it only restates. */
  record Inline(int nonterminal, Set<Forms.Use> uses, Forms result) implements Rewrite {}

  /** Turns the nonterminal's own left and right recursion into loops. */
  record Loops(int nonterminal, Forms result) implements Rewrite {}
}
