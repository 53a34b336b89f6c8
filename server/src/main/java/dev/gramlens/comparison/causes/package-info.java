/** Traces counterexamples to the alternatives that cause them, and finds one for each cause. */
@NullMarked
package dev.gramlens.comparison.causes;

import org.jspecify.annotations.NullMarked;
