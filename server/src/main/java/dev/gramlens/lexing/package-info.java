/** Text to tokens as a grammar's own lexer does it, and that lexer as an automaton to walk. */
@NullMarked
package dev.gramlens.lexing;

import org.jspecify.annotations.NullMarked;
