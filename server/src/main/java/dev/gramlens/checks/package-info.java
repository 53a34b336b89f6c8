/**
 * The faults that one pass over a grammar finds: useless parts, left recursion, empty loops and a
 * missing EOF.
 */
@NullMarked
package dev.gramlens.checks;

import org.jspecify.annotations.NullMarked;
