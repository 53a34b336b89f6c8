package dev.gramlens.core;

/** A zero-based line, and a zero-based column in UTF-16 units, as LSP counts them. */
public record Position(int line, int character) {}
