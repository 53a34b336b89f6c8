/**
 * Proofs as data, each with the small checker that replays it. Nothing here searches, or uses a
 * prover's code.
 */
@NullMarked
package dev.gramlens.comparison.proofs;

import org.jspecify.annotations.NullMarked;
