/** The entry point. */
@NullMarked
package dev.gramlens;

import org.jspecify.annotations.NullMarked;
