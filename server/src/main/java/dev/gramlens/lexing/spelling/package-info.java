/**
 * Turns a sequence of tokens into text that the grammar's own lexer turns back into those tokens.
 */
@NullMarked
package dev.gramlens.lexing.spelling;

import org.jspecify.annotations.NullMarked;
