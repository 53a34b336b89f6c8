/** Proofs by lemmas that show each other on ever shorter words, and their checker. */
@NullMarked
package dev.gramlens.comparison.proofs.lemmas;

import org.jspecify.annotations.NullMarked;
