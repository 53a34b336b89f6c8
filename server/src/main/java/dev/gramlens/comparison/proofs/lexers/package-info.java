/** The evidence that two lexers cut all texts alike, and its checker. */
@NullMarked
package dev.gramlens.comparison.proofs.lexers;

import org.jspecify.annotations.NullMarked;
