/** Compares two grammars rule by rule, as finite automata over tokens and matched rules. */
@NullMarked
package dev.gramlens.comparison.rules;

import org.jspecify.annotations.NullMarked;
