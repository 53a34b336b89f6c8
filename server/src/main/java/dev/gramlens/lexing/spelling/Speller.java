package dev.gramlens.lexing.spelling;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Tool;
import java.util.BitSet;
import java.util.List;

/**
 * Writes tokens as short, readable text. A text is given only after the grammar's lexer has turned
 * it back into exactly those tokens. A speller can be shared between threads.
 */
public sealed interface Speller permits RuleSpeller, LiteralSpeller {
  /** Cheap: grammars with the same lexer share what is known of its lexemes. */
  static Speller of(Grammar grammar) {
    return grammar.lexer().exists() || grammar.tool() == Tool.ANTLR
        ? new RuleSpeller(grammar)
        : new LiteralSpeller(grammar);
  }

  /** The plainest text. Names are {@code a}, {@code b}, {@code c} in turn. */
  Spelling spell(Ints word, Budget budget);

  /** A text whose lexemes the seed picks from the few best of each token. */
  Spelling spell(Ints word, long seed, Budget budget);

  /** A few texts of one token, the most readable first; none if it has no text. */
  List<String> lexemes(int terminal, Budget budget);

  /** The terminals that have a text in some place. */
  BitSet terminalsWithText(Budget budget);

  /**
   * A grammar for those sentences of {@code language} that are likely to have a text: each token
   * has one, in a mode that the tokens before it can lead to. Sentences that nest modes deeply are
   * left out too. The result may have no sentence.
   */
  Cfg restrict(Cfg language, Budget budget);
}
