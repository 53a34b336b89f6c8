/** Proves an inclusion by finding a regular language between the two grammars. */
@NullMarked
package dev.gramlens.comparison.regular;

import org.jspecify.annotations.NullMarked;
