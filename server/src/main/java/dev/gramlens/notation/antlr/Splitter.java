package dev.gramlens.notation.antlr;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Cuts a file's tokens into statements. One ends at its terminator or else where the next rule
 * plainly begins, so that a missing ';' or an open bracket spoils no more than its own rule.
 */
final class Splitter {
  private final List<Token> tokens;

  private final boolean antlr3;

  private Splitter(List<Token> tokens, boolean antlr3) {
    this.antlr3 = antlr3;
    this.tokens = tokens;
  }

  static List<List<Token>> split(List<Token> tokens, boolean antlr3) {
    Splitter splitter = new Splitter(tokens, antlr3);
    List<List<Token>> statements = new ArrayList<>();
    int start = 0;
    while (start < tokens.size()) {
      int end = splitter.end(start);
      statements.add(tokens.subList(start, end));
      start = end;
    }
    return statements;
  }

  private int end(int start) {
    if (antlr3 && Antlr3Syntax.isGlobalScope(tokens, start)) {
      return start + 3;
    }
    boolean inBraces = false;
    boolean inBody = false;
    boolean inScopeList = false;
    for (int at = start; at < tokens.size(); at++) {
      int type = type(at);
      if (at > start
          && (beginsStatement(at) || (type(start) == MetaLexer.GRAMMAR && opensBraces(type)))) {
        return at;
      }
      if (opensBraces(type)) {
        inBraces = true;
        at = lastInBraces(at);
      } else if (type == MetaLexer.COLON) {
        inBody = true;
        inScopeList = false;
      } else if (antlr3 && !inBody && at > start && Antlr3Syntax.isScope(tokens.get(at))) {
        inScopeList = type(at + 1) == MetaLexer.NAME;
      } else if (type == MetaLexer.SEMICOLON && inScopeList) {
        inScopeList = false;
      } else if (type == MetaLexer.CLOSE_BRACE) {
        inBraces = false;
        if (opensBraces(type(start))) {
          return at + 1;
        }
      } else if (type == MetaLexer.ACTION && type(start) == MetaLexer.AT) {
        return at + 1;
      } else if (type == MetaLexer.SEMICOLON && !inBraces) {
        return afterHandlers(at + 1);
      }
    }
    return tokens.size();
  }

  /**
   * Whatever stands in a block that is closed belongs to it. One that is not ends where a rule
   * begins.
   */
  private int lastInBraces(int open) {
    for (int at = open + 1; at < tokens.size() && !opensBraces(type(at)); at++) {
      if (type(at) == MetaLexer.CLOSE_BRACE) {
        return at - 1;
      }
    }
    return open;
  }

  private boolean beginsStatement(int at) {
    int before = type(at - 1);
    return switch (type(at)) {
      case MetaLexer.UNCLOSED_COMMENT -> true;
      case MetaLexer.FRAGMENT -> type(at + 1) == MetaLexer.NAME && type(at + 2) == MetaLexer.COLON;
      case MetaLexer.MODE, MetaLexer.IMPORT ->
          type(at + 1) == MetaLexer.NAME
              && type(at + 2) == MetaLexer.SEMICOLON
              && isFirstOnLine(at);
      case MetaLexer.NAME ->
          before != MetaLexer.FRAGMENT
              && !(antlr3 && Antlr3Syntax.isModifier(tokens.get(at - 1)))
              && before != MetaLexer.THROWS
              && before != MetaLexer.COMMA
              && (before != MetaLexer.DOT || isFirstOnLine(at))
              && endsHead(
                  after(MetaLexer.ARGUMENTS, after(MetaLexer.DROP, after(MetaLexer.ROOT, at + 1))));
      default -> false;
    };
  }

  private int after(int optionalType, int at) {
    return type(at) == optionalType ? at + 1 : at;
  }

  private boolean endsHead(int at) {
    return type(at) == MetaLexer.COLON
        || ((type(at) == MetaLexer.RETURNS || type(at) == MetaLexer.LOCALS)
            && type(at + 1) == MetaLexer.ARGUMENTS);
  }

  private boolean isFirstOnLine(int at) {
    String gap =
        tokens
            .get(at)
            .getInputStream()
            .getText(
                Interval.of(tokens.get(at - 1).getStopIndex() + 1, tokens.get(at).getStartIndex()));
    return gap.contains("\n") || gap.contains("\r");
  }

  private int afterHandlers(int from) {
    int at = from;
    while (true) {
      if (type(at) == MetaLexer.CATCH
          && type(at + 1) == MetaLexer.ARGUMENTS
          && type(at + 2) == MetaLexer.ACTION) {
        at += 3;
      } else if (type(at) == MetaLexer.FINALLY && type(at + 1) == MetaLexer.ACTION) {
        at += 2;
      } else {
        return at;
      }
    }
  }

  private static boolean opensBraces(int type) {
    return type == MetaLexer.OPTIONS || type == MetaLexer.TOKENS || type == MetaLexer.CHANNELS;
  }

  private int type(int at) {
    return at < tokens.size() ? tokens.get(at).getType() : Token.EOF;
  }
}
