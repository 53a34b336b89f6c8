/** What an editor asks about the text of a grammar, answered without any slow analysis. */
@NullMarked
package dev.gramlens.editing;

import org.jspecify.annotations.NullMarked;
