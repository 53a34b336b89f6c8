package dev.gramlens.lexing.spelling;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.lexing.Lexer;
import dev.gramlens.lexing.Token;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** For a grammar without a lexer: literals or else names between spaces, or bare characters. */
final class LiteralSpeller implements Speller {
  private final Vocabulary vocabulary;
  private final Lexer lexer;

  LiteralSpeller(Grammar grammar) {
    vocabulary = grammar.vocabulary();
    lexer = Lexer.of(grammar);
  }

  @Override
  public Spelling spell(Ints word, Budget budget) {
    List<String> lexemes = word.stream().mapToObj(this::lexeme).toList();
    int furthest = 0;
    // A space may be a terminal, or a part of one.
    for (String separator : vocabulary.isOverCharacters() ? List.of("") : List.of(" ", "", "\n")) {
      String text = String.join(separator, lexemes);
      Ints read = Token.word(lexer.tokens(text, budget));
      if (read.equals(word)) {
        return new Spelling.Text(text);
      }
      furthest =
          Math.max(
              furthest, Math.min(Arrays.mismatch(read.array(), word.array()), word.size() - 1));
    }
    String token = vocabulary.get(word.get(furthest)).display();
    return lexemes(word.get(furthest), budget).isEmpty()
        ? new Spelling.Missing(
            Spelling.Reason.SHADOWED,
            furthest,
            "the text of " + token + " is not read as that token")
        : new Spelling.Missing(
            Spelling.Reason.FUSES, furthest, token + " runs together with the token next to it");
  }

  @Override
  public Spelling spell(Ints word, long seed, Budget budget) {
    return spell(word, budget);
  }

  @Override
  public List<String> lexemes(int terminal, Budget budget) {
    String text = lexeme(terminal);
    return Token.word(lexer.tokens(text, budget)).equals(Ints.of(terminal))
        ? List.of(text)
        : List.of();
  }

  @Override
  public BitSet terminalsWithText(Budget budget) {
    BitSet terminals = new BitSet();
    IntStream.range(0, vocabulary.size())
        .filter(terminal -> !lexemes(terminal, budget).isEmpty())
        .forEach(terminals::set);
    return terminals;
  }

  @Override
  public Cfg restrict(Cfg language, Budget budget) {
    return language.withOnly(terminalsWithText(budget)).trimmed();
  }

  private String lexeme(int id) {
    Terminal terminal = vocabulary.get(id);
    return terminal.literal().isEmpty() ? terminal.name() : terminal.literal();
  }
}
