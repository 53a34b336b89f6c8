/** Finds LL(k) grammars that fit examples, with a SAT solver. */
@NullMarked
package dev.gramlens.synthesis;

import org.jspecify.annotations.NullMarked;
