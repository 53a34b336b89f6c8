package dev.gramlens.lexing;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads each character as the class that holds it. White space is a character like any other. */
final class CharacterLexer implements Lexer {
  private final Vocabulary vocabulary;

  CharacterLexer(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  @Override
  public List<Token> tokens(String text, Budget budget) {
    Map<Integer, Optional<Terminal>> classes = new HashMap<>();
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      budget.poll();
      int end = text.offsetByCodePoints(at, 1);
      Optional<Terminal> terminal =
          classes.computeIfAbsent(text.codePointAt(at), vocabulary::containing);
      tokens.add(
          terminal.isPresent()
              ? new Token(Token.Kind.VISIBLE, terminal.get().id(), new Span(at, end))
              : Token.error(at, end));
      at = end;
    }
    return tokens;
  }
}
