package dev.gramlens.comparison.lexers;

import dev.gramlens.comparison.model.Both;

/**
 * A text that two lexers match differently in the given modes. It may or may not matter to any
 * sentence.
 */
public record Seed(Both<Integer> modes, String text) {}
