/** Searches for sentences with two parse trees, and makes short, re-parsed witnesses of them. */
@NullMarked
package dev.gramlens.ambiguity.search;

import org.jspecify.annotations.NullMarked;
