/** The fewest insertions, deletions and replacements of tokens that make a word a sentence. */
@NullMarked
package dev.gramlens.parsing.repair;

import org.jspecify.annotations.NullMarked;
