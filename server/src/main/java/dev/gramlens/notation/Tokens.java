package dev.gramlens.notation;

import dev.gramlens.core.Span;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Spans of what ANTLR's runtime makes of a {@link Utf16Stream}. */
public final class Tokens {
  private Tokens() {}

  public static Span span(Token token) {
    return new Span(token.getStartIndex(), token.getStopIndex() + 1);
  }

  public static Span span(List<? extends Token> tokens) {
    return span(tokens.get(0)).through(span(tokens.get(tokens.size() - 1)));
  }

  /** A phrase that matched nothing lies just after the token before it. */
  public static Span span(ParserRuleContext phrase) {
    int end = phrase.getStop().getStopIndex() + 1;
    return new Span(Math.min(phrase.getStart().getStartIndex(), end), end);
  }
}
