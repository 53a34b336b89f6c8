package dev.gramlens.comparison.trees;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.core.Ints;
import dev.gramlens.parsing.PredictiveParser;

/**
 * A word of input letters, and the two runs that differ on it: one fails, or their trees differ.
 */
public record TreeWitness(String method, Ints word, Both<PredictiveParser.Outcome> runs) {}
