/** LR automata, their conflicts, and how Bison settles those by precedence. */
@NullMarked
package dev.gramlens.ambiguity.lr;

import org.jspecify.annotations.NullMarked;
