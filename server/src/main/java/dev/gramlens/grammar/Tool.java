package dev.gramlens.grammar;

/** The kind of parser that a grammar is written for. It decides what counts as a fault. */
public enum Tool {
  /** ANTLR 4: any lookahead, and direct left recursion read by precedence. */
  ANTLR,
  /** A top-down parser with fixed lookahead. */
  PREDICTIVE,
  /** Bison or Yacc: bottom-up, with precedence declarations. */
  YACC,
  /** None: the grammar only defines a language. */
  NONE;

  public boolean isTopDown() {
    return this == ANTLR || this == PREDICTIVE;
  }
}
