/**
 * The search for proofs by derivatives. Nothing here is trusted: the checker replays what it finds.
 */
@NullMarked
package dev.gramlens.comparison.derivatives;

import org.jspecify.annotations.NullMarked;
