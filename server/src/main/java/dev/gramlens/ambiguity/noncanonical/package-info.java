/** Schmitz's noncanonical unambiguity test, with Basten's filter for harmless productions. */
@NullMarked
package dev.gramlens.ambiguity.noncanonical;

import org.jspecify.annotations.NullMarked;
