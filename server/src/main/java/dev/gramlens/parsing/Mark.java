package dev.gramlens.parsing;

import dev.gramlens.grammar.Expr;

/** What a tree operator asks for the tokens that its operand matches. */
public enum Mark {
  KEEP,
  ROOT,
  DROP;

  /** The mark in force inside an operand. Nothing comes back out of a dropped part. */
  public Mark inside(Expr.Marked marked) {
    return this == DROP || !marked.root() ? DROP : ROOT;
  }
}
