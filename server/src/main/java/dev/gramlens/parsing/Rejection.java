package dev.gramlens.parsing;

import dev.gramlens.core.Ints;

/**
 * Why a word is not in a language.
 *
 * @param position the index of the first token that no sentence continues with; the length of the
 *     word if it only ends too soon
 * @param expected the terminals that could stand there, ascending; {@link Terminal#END} if the
 *     tokens before it are a sentence
 */
public record Rejection(int position, Ints expected) implements Parse {}
