/** Whether a sentence can have two parse trees, and where the two would part. */
@NullMarked
package dev.gramlens.ambiguity;

import org.jspecify.annotations.NullMarked;
