package dev.gramlens.synthesis;

/** The most that may be added to a sketch: productions, nonterminals, and symbols in a body. */
public record Bounds(int productions, int newRules, int bodyLength) {}
