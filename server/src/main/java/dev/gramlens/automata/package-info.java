/** Finite automata over numbered letters. */
@NullMarked
package dev.gramlens.automata;

import org.jspecify.annotations.NullMarked;
