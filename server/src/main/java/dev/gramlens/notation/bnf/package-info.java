/** Reads BNF and the dialects of EBNF, which it tells apart by their content. */
@NullMarked
package dev.gramlens.notation.bnf;

import org.jspecify.annotations.NullMarked;
