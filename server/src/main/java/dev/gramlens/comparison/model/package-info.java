/** What all methods of comparison share: the question, its alphabet and the possible verdicts. */
@NullMarked
package dev.gramlens.comparison.model;

import org.jspecify.annotations.NullMarked;
