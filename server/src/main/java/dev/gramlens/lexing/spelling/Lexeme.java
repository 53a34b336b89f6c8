package dev.gramlens.lexing.spelling;

import dev.gramlens.lexing.LexerAutomaton;
import dev.gramlens.lexing.Outcome;

/**
 * A text that the lexer reads in one match.
 *
 * @param end the lexer's state after it
 * @param cost lower for a text that is shorter and easier to read
 * @param needsEnd whether it matches only at the end of input, because its rule has {@code EOF}
 */
record Lexeme(String text, Outcome outcome, LexerAutomaton.State end, int cost, boolean needsEnd) {}
