package dev.gramlens.service;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Tool;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sentence of a grammar.
 *
 * @param text source text for exactly these tokens, or null where none is known
 */
public record SentenceJson(List<String> tokens, @Nullable String text) {
  public static SentenceJson of(Grammar grammar, Ints word) {
    return of(grammar, grammar.vocabulary().spell(word));
  }

  static SentenceJson of(Grammar grammar, List<String> tokens) {
    boolean needsLexer = grammar.tool() == Tool.ANTLR || grammar.lexer().exists();
    String separator = grammar.vocabulary().isOverCharacters() ? "" : " ";
    return new SentenceJson(tokens, needsLexer ? null : String.join(separator, tokens));
  }
}
