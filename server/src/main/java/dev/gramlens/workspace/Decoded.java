package dev.gramlens.workspace;

/**
 * The text that some bytes stand for.
 *
 * @param guessed whether the bytes are in no Unicode encoding, so that only ASCII in them is
 *     certain
 */
public record Decoded(String text, boolean guessed) {}
