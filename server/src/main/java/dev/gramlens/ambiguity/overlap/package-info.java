/** Proofs of unambiguity that compare the languages of the parts of a grammar. */
@NullMarked
package dev.gramlens.ambiguity.overlap;

import org.jspecify.annotations.NullMarked;
