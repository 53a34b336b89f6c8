/** Shows the author how two derivations of one sentence differ. */
@NullMarked
package dev.gramlens.ambiguity.readings;

import org.jspecify.annotations.NullMarked;
