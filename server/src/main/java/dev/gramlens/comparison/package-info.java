/** Compares the languages of two grammars with a portfolio of methods under one budget. */
@NullMarked
package dev.gramlens.comparison;

import org.jspecify.annotations.NullMarked;
