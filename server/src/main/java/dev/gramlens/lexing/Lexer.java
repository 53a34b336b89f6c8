package dev.gramlens.lexing;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Vocabulary;
import java.util.List;

/** Cuts text into the tokens of a grammar. A lexer can be shared between threads. */
public sealed interface Lexer permits RuleLexer, LiteralLexer, CharacterLexer {
  /**
   * The grammar's own lexer, with each predicate taken as true and no action run. A grammar without
   * one is read by longest match over its terminals, and one over characters a character at a time.
   */
  static Lexer of(Grammar grammar) {
    if (grammar.lexer().exists()) {
      return new RuleLexer(LexerAutomaton.of(grammar), Modes.INITIAL);
    }
    Vocabulary vocabulary = grammar.vocabulary();
    return vocabulary.isOverCharacters()
        ? new CharacterLexer(vocabulary)
        : new LiteralLexer(vocabulary);
  }

  /**
   * For a piece of a text: the lexer of a grammar that has one, starting {@link Modes#within} a
   * mode.
   */
  static Lexer inMode(Grammar grammar, int mode) {
    return new RuleLexer(LexerAutomaton.of(grammar), Modes.within(mode));
  }

  /** The stretches of the text, in order and without gaps. The end of input is not among them. */
  List<Token> tokens(String text, Budget budget);
}
