/** Inclusion by way of a regular language that lies between the two grammars. */
@NullMarked
package dev.gramlens.comparison.proofs.regular;

import org.jspecify.annotations.NullMarked;
