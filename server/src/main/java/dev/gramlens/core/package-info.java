/** Spans, findings and budgets. Nothing here knows what a grammar is. */
@NullMarked
package dev.gramlens.core;

import org.jspecify.annotations.NullMarked;
