/**
 * The grammar model: {@link dev.gramlens.grammar.Grammar} as its author wrote it, and {@link
 * dev.gramlens.grammar.Cfg} as the analyses use it.
 */
@NullMarked
package dev.gramlens.grammar;

import org.jspecify.annotations.NullMarked;
