package dev.gramlens.notation.antlr;

import dev.gramlens.core.Span;
import dev.gramlens.notation.Fault;
import dev.gramlens.notation.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * Prepares the tokens of one statement in the ANTLR 3 notation for the parser that both notations
 * share. Words that are keywords only in a rule's head are found by their place, and a rewrite rule
 * is folded into one token.
 */
final class Antlr3Syntax {
  private static final Set<String> MODIFIERS = Set.of("public", "protected", "private");
  private static final Set<String> DIRECTIVES = Set.of("header", "token", "tokclass", "lexclass");
  private final List<Token> tokens;
  private final List<Token> folded = new ArrayList<>();

  private Antlr3Syntax(List<Token> tokens) {
    this.tokens = tokens;
  }

  static List<Token> fold(List<Token> tokens) {
    Antlr3Syntax syntax = new Antlr3Syntax(tokens);
    syntax.foldBody(syntax.foldHead());
    return syntax.folded;
  }

  /** Drops a word before a rule's name or before 'grammar' that says nothing about the language. */
  static List<Token> withoutModifier(List<Token> tokens) {
    boolean modified =
        tokens.size() > 1
            && ((isModifier(tokens.get(0)) && tokens.get(1).getType() == MetaLexer.NAME)
                || isTreeHeader(tokens));
    return modified ? tokens.subList(1, tokens.size()) : tokens;
  }

  static boolean isModifier(Token token) {
    return MODIFIERS.contains(token.getText());
  }

  static boolean isScope(Token token) {
    return token.getText().equals("scope");
  }

  static boolean isTreeHeader(List<Token> tokens) {
    return tokens.size() > 1
        && tokens.get(0).getText().equals("tree")
        && tokens.get(1).getType() == MetaLexer.GRAMMAR;
  }

  /**
   * Whether a scope that rules can share, {@code scope Name { ... }}, starts at the given token.
   */
  static boolean isGlobalScope(List<Token> tokens, int at) {
    return at + 2 < tokens.size()
        && isScope(tokens.get(at))
        && tokens.get(at + 1).getType() == MetaLexer.NAME
        && tokens.get(at + 2).getType() == MetaLexer.ACTION;
  }

  /**
   * The fault of a file written for ANTLR 2 or PCCTS 1, whose syntax would give an error on most
   * lines.
   */
  static Optional<Fault> olderTool(List<Token> tokens) {
    for (int at = 0; at + 2 < tokens.size(); at++) {
      if (at > 0
          && tokens.get(at - 1).getType() != MetaLexer.SEMICOLON
          && tokens.get(at - 1).getType() != MetaLexer.ACTION
          && tokens.get(at - 1).getType() != MetaLexer.CLOSE_BRACE) {
        continue;
      }
      Span span = Tokens.span(tokens.subList(at, at + 2));
      if (tokens.get(at).getText().equals("class")
          && tokens.get(at + 2).getText().equals("extends")) {
        return Optional.of(
            new Fault(
                span,
                "this is an ANTLR 2 grammar, which cannot be read; convert it to ANTLR 3 or 4"));
      }
      if (tokens.get(at).getType() == MetaLexer.HASH
          && DIRECTIVES.contains(tokens.get(at + 1).getText())) {
        return Optional.of(
            new Fault(
                span,
                "the directives of PCCTS cannot be read; write tokens as lexer rules, as in NUMBER"
                    + " : '0'..'9'+ ;"));
      }
    }
    return Optional.empty();
  }

  private int foldHead() {
    int at = 0;
    for (; at < tokens.size() && type(at) != MetaLexer.COLON; at++) {
      Token token = tokens.get(at);
      if (type(at) == MetaLexer.TOKENS) {
        folded.add(retyped(token, MetaLexer.ALIASES));
      } else if (isScope(token)
          && (at == 0 ? isGlobalScope(tokens, 0) : type(0) == MetaLexer.NAME)) {
        folded.add(retyped(token, MetaLexer.ATTRIBUTES));
      } else {
        folded.add(token);
      }
    }
    return at;
  }

  private void foldBody(int start) {
    boolean parserRule =
        type(0) == MetaLexer.NAME && !StatementReader.isTokenName(tokens.get(0).getText());
    int at = start;
    while (at < tokens.size()) {
      if (parserRule && type(at) == MetaLexer.ARROW) {
        int end = rewriteEnd(at);
        folded.add(retyped(tokens.get(at), MetaLexer.REWRITE));
        tokens.subList(at, end).stream()
            .filter(token -> token.getType() == MetaLexer.NAME)
            .forEach(folded::add);
        at = end;
      } else {
        folded.add(tokens.get(at++));
      }
    }
  }

  /**
   * A rewrite rule runs to the end of its alternative. Only its names are kept, which count as
   * used.
   */
  private int rewriteEnd(int arrow) {
    int depth = 0;
    for (int at = arrow; at < tokens.size(); at++) {
      int type = type(at);
      if (type == MetaLexer.SEMICOLON
          || (depth == 0 && (type == MetaLexer.BAR || type == MetaLexer.CLOSE))) {
        return at;
      }
      if (type == MetaLexer.OPEN) {
        depth++;
      } else if (type == MetaLexer.CLOSE) {
        depth--;
      }
    }
    return tokens.size();
  }

  private static Token retyped(Token token, int type) {
    CommonToken copy = new CommonToken(token);
    copy.setType(type);
    return copy;
  }

  private int type(int at) {
    return tokens.get(at).getType();
  }
}
