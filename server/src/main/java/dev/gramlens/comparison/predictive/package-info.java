/**
 * Grammars read as top-down parsers with one token of lookahead: what they accept, and where they
 * fail.
 */
@NullMarked
package dev.gramlens.comparison.predictive;

import org.jspecify.annotations.NullMarked;
