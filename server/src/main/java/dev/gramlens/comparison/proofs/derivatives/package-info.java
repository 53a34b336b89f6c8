/** Proofs of inclusion by induction on the length of words, and the checker that replays them. */
@NullMarked
package dev.gramlens.comparison.proofs.derivatives;

import org.jspecify.annotations.NullMarked;
