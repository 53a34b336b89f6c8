/** Reads rules as textbooks write them: one a line, with an arrow. */
@NullMarked
package dev.gramlens.notation.textbook;

import org.jspecify.annotations.NullMarked;
