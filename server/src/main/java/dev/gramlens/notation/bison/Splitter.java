package dev.gramlens.notation.bison;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Cuts a file's tokens into statements. A ';' is optional, so each ends where the next begins. */
final class Splitter {
  private final List<Token> tokens;

  private Splitter(List<Token> tokens) {
    this.tokens = tokens;
  }

  static List<List<Token>> split(List<Token> tokens) {
    Splitter splitter = new Splitter(tokens);
    List<List<Token>> statements = new ArrayList<>();
    int start = 0;
    for (int at = 1; at <= tokens.size(); at++) {
      if (at == tokens.size() || splitter.endsBefore(start, at)) {
        statements.add(tokens.subList(start, at));
        start = at;
      }
    }
    return statements;
  }

  private boolean endsBefore(int start, int at) {
    boolean inRule = typeAt(start) == BisonLexer.NAME;
    int type = typeAt(at);
    if (type == BisonLexer.COMMA) {
      return false;
    }
    if (typeAt(at - 1) == BisonLexer.SEMICOLON) {
      return !inRule || (type != BisonLexer.SEMICOLON && type != BisonLexer.BAR);
    }
    if (typeAt(start) == BisonLexer.SECTION) {
      return true;
    }
    return switch (type) {
      case BisonLexer.NAME ->
          typeAt(typeAt(at + 1) == BisonLexer.REFERENCE ? at + 2 : at + 1) == BisonLexer.COLON;
      case BisonLexer.EMPTY,
          BisonLexer.PREC,
          BisonLexer.DPREC,
          BisonLexer.MERGE,
          BisonLexer.PREDICATE,
          BisonLexer.STRAY ->
          false;
      case BisonLexer.EXPECT, BisonLexer.UNKNOWN_DIRECTIVE -> !inRule;
      case BisonLexer.UNCLOSED_COMMENT -> true;
      default -> tokens.get(at).getText().startsWith("%");
    };
  }

  private int typeAt(int at) {
    return at < tokens.size() ? tokens.get(at).getType() : Token.EOF;
  }
}
