package dev.gramlens.comparison.model;

import java.util.Map;

/**
 * How the tokens of two grammars are to be paired.
 *
 * @param map from tokens of the grammar to tokens of the reference, as a user spells them
 * @param tokensOnly whether to compare sequences of tokens even if both sides have a lexer
 */
public record TokenOptions(Map<String, String> map, boolean tokensOnly) {
  public static final TokenOptions DEFAULT = new TokenOptions(Map.of(), false);
}
