/** Finds a word that only one grammar has, by comparing weighted sums over all derivations. */
@NullMarked
package dev.gramlens.comparison.fingerprint;

import org.jspecify.annotations.NullMarked;
