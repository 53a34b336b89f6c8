/** Reads ANTLR grammars: one statement at a time, then linked with imports and vocabularies. */
@NullMarked
package dev.gramlens.notation.antlr;

import org.jspecify.annotations.NullMarked;
