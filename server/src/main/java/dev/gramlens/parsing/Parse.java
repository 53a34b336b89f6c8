package dev.gramlens.parsing;

/** The result of parsing a word: all of its derivations, or why it has none. */
public sealed interface Parse permits Forest, Rejection {}
