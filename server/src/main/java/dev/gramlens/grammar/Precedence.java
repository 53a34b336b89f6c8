package dev.gramlens.grammar;

/** A terminal's place in Yacc's precedence declarations. A higher level binds tighter. */
public record Precedence(int level, Associativity associativity) {
  /** What happens between two operators of one level. */
  public enum Associativity {
    LEFT,
    RIGHT,
    NONASSOC,
    PRECEDENCE
  }
}
