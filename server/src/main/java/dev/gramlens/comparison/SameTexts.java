package dev.gramlens.comparison;

import dev.gramlens.comparison.lexers.LexerComparison;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.Lexer;
import dev.gramlens.lexing.Token;
import dev.gramlens.lexing.spelling.Speller;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * Pairs tokens by the texts that they match, where neither literals nor names pair them and the
 * lexers are not compared.
 */
final class SameTexts {
  /**
   * A token with more texts than this is a class, such as names, and is not the same as one of its
   * members.
   */
  private static final int MOST_SPELLINGS = 4;

  private SameTexts() {}

  static List<Both<Integer>> among(
      Both<BitSet> unpaired, Both<Grammar> grammars, Both<Cfg> languages, Budget budget) {
    List<Side> withLexer =
        Stream.of(Side.values()).filter(side -> grammars.get(side).lexer().exists()).toList();
    if (withLexer.isEmpty() || unpaired.grammar().isEmpty() || unpaired.reference().isEmpty()) {
      return List.of();
    }
    Collection<Both<Integer>> pairs =
        withLexer.size() == 2
            ? LexerComparison.of(grammars, languages, Requirement.EQUAL, budget).lexemes().keySet()
            : literalsRead(withLexer.get(0), grammars, unpaired, budget);
    return pairs.stream()
        .filter(
            pair ->
                unpaired.grammar().get(pair.grammar())
                    && unpaired.reference().get(pair.reference()))
        .toList();
  }

  /**
   * Each terminal of the side without a lexer, with the token that the other side's lexer makes of
   * it.
   */
  private static List<Both<Integer>> literalsRead(
      Side reader, Both<Grammar> grammars, Both<BitSet> unpaired, Budget budget) {
    Lexer lexer = Lexer.of(grammars.get(reader));
    Speller speller = Speller.of(grammars.get(reader));
    List<Both<Integer>> pairs = new ArrayList<>();
    for (int id : unpaired.get(reader.other()).stream().toArray()) {
      Terminal terminal = grammars.get(reader.other()).vocabulary().get(id);
      List<Token> tokens =
          lexer.tokens(terminal.literal().isEmpty() ? terminal.name() : terminal.literal(), budget);
      if (tokens.size() == 1
          && tokens.get(0).isVisible()
          && speller.lexemes(tokens.get(0).terminal(), budget).size() <= MOST_SPELLINGS) {
        pairs.add(Both.of(side -> side == reader ? tokens.get(0).terminal() : id));
      }
    }
    return pairs;
  }
}
