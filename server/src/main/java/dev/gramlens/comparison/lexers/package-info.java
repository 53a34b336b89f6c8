/**
 * Compares two lexers: the letters that they read alike, and the texts that they cut differently.
 */
@NullMarked
package dev.gramlens.comparison.lexers;

import org.jspecify.annotations.NullMarked;
