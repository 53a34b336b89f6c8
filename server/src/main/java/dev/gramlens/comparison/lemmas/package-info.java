/**
 * Proves small grammars equal, however ambiguous, by guessing lemmas and keeping those that show
 * each other.
 */
@NullMarked
package dev.gramlens.comparison.lemmas;

import org.jspecify.annotations.NullMarked;
