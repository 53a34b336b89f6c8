/** Compares the trees that two predictive parsers build under {@code ^} and {@code !}. */
@NullMarked
package dev.gramlens.comparison.trees;

import org.jspecify.annotations.NullMarked;
