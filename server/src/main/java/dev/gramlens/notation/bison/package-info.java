/** Reads Bison and Yacc grammars. */
@NullMarked
package dev.gramlens.notation.bison;

import org.jspecify.annotations.NullMarked;
