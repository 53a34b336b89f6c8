/** Finds a word that only one grammar has by listing and sampling words, and makes it short. */
@NullMarked
package dev.gramlens.comparison.search;

import org.jspecify.annotations.NullMarked;
