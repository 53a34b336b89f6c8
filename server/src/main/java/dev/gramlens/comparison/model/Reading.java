package dev.gramlens.comparison.model;

import dev.gramlens.core.Span;
import dev.gramlens.lexing.Token;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A text that only one side accepts, and how each side's lexer cuts it.
 *
 * @param stuckAt the first token that the rejecting side cannot take, which is a {@link
 *     Token.Kind#ERROR} if its lexer fails; empty if the text only ends too soon
 */
public record Reading(String text, Both<List<Token>> tokens, Optional<Token> stuckAt) {
  public List<Token> offered(Side side) {
    return Token.offered(tokens.get(side));
  }

  /** Whether both sides offer their parsers the same stretches of the text, without an error. */
  public boolean isCutAlike() {
    Both<List<Span>> spans = Both.of(side -> offered(side).stream().map(Token::span).toList());
    return spans.grammar().equals(spans.reference())
        && Stream.of(Side.values())
            .flatMap(side -> offered(side).stream())
            .allMatch(Token::isVisible);
  }

  public String textOf(Token token) {
    return text.substring(token.span().start(), token.span().end());
  }
}
