/** Measures the product on any folder of grammars. */
@NullMarked
package dev.gramlens.benchmarks;

import org.jspecify.annotations.NullMarked;
