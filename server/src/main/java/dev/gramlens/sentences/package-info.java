/** Counts, lists, samples and covers the words of a grammar. */
@NullMarked
package dev.gramlens.sentences;

import org.jspecify.annotations.NullMarked;
