package dev.gramlens.notation.antlr;

import static java.util.Objects.requireNonNullElse;

import dev.gramlens.core.Limits;
import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.notation.Fault;
import dev.gramlens.notation.Tokens;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;

/** Says in plain words why the tokens of a statement do not parse. */
final class Faults {
  private static final int MOST_EXPECTED = 4;
  private static final int LONGEST_QUOTE = 30;

  private Faults() {}

  /**
   * Finds what needs no parser: broken tokens and unbalanced brackets. It also bounds the parser's
   * depth.
   */
  static void checkTokens(List<Token> tokens, boolean antlr3) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      checkToken(token, antlr3);
      if (token.getType() == MetaLexer.OPEN) {
        open.push(token);
        if (open.size() > Limits.NESTING) {
          throw Fault.tooDeep(Tokens.span(token));
        }
      } else if (token.getType() == MetaLexer.CLOSE && open.poll() == null) {
        throw new Fault(Tokens.span(token), "this ')' has no '(' before it");
      }
    }
    if (!open.isEmpty()) {
      throw new Fault(Tokens.span(open.pop()), "this '(' is never closed; add ')'");
    }
  }

  private static void checkToken(Token token, boolean antlr3) {
    String message =
        switch (token.getType()) {
          case MetaLexer.UNCLOSED_LITERAL -> "this literal has no closing quote on its line";
          case MetaLexer.UNCLOSED_SET -> "this set has no closing ']' on its line";
          case MetaLexer.UNCLOSED_CODE ->
              "this '" + token.getText().charAt(0) + "' is never closed";
          case MetaLexer.DOUBLE_QUOTED ->
              "ANTLR's literals take single quotes: write "
                  + Words.quoted(token.getText().substring(1, token.getText().length() - 1));
          case MetaLexer.IMPLIES ->
              antlr3
                  ? ""
                  : "ANTLR 4 has no '=>' predicates and needs none; delete it, or name an ANTLR 3"
                      + " file '.g'";
          case MetaLexer.SET ->
              antlr3
                  ? "ANTLR 3 has no sets in square brackets; write ranges and choices, as in"
                      + " ('a'..'z' | '_')"
                  : "";
          case MetaLexer.STRAY -> stray(token.getText());
          default -> "";
        };
    if (!message.isEmpty()) {
      throw new Fault(Tokens.span(token), message);
    }
  }

  private static String stray(String character) {
    if (Character.isSpaceChar(character.codePointAt(0))) {
      return "ANTLR does not take the special space "
          + Words.quoted(character)
          + "; replace it with a plain space";
    }
    return switch (character) {
      case "_" -> "a name must start with a letter, not with '_'";
      case "‘", "’", "“", "”" ->
          "this is a typographic quote; ANTLR's literals take the plain single quote (')";
      case "^", "!" ->
          "ANTLR 4 has no tree operator '"
              + character
              + "'; delete it, or quote it to match that text";
      default -> Words.quoted(character) + " has no meaning here; quote it to match that text";
    };
  }

  /** Explains the token at which the parser gave up. */
  static Fault explain(List<Token> tokens, RecognitionException failure) {
    Token first = tokens.get(0);
    boolean atEnd = failure.getOffendingToken().getType() == Token.EOF;
    Token found = atEnd ? tokens.get(tokens.size() - 1) : failure.getOffendingToken();
    Span span = Tokens.span(found);
    String shown =
        "'"
            + Words.shorten(Words.visible(found.getText().replaceAll("^'|'$", "")), LONGEST_QUOTE)
            + "'";
    int index = tokens.indexOf(found);
    boolean keyword = found.getType() != MetaLexer.NAME && found.getText().matches("[a-z]+");
    boolean inBody =
        tokens.subList(0, index + 1).stream().anyMatch(token -> token.getType() == MetaLexer.COLON);
    if (tokens.size() > 1
        && tokens.get(1).getType() == MetaLexer.COLON
        && first.getType() != MetaLexer.NAME
        && first.getText().matches("[a-z]+")) {
      return new Fault(
          Tokens.span(first),
          "'"
              + first.getText()
              + "' is a keyword of ANTLR, so it cannot name a rule; rename the rule");
    }
    if (index == 0 && !atEnd) {
      return new Fault(
          span,
          shown
              + " stands outside of any rule; "
              + (found.getType() == MetaLexer.SEMICOLON
                  ? "delete it"
                  : "does the ';' before it come too early?"));
    }
    if (first.getType() == MetaLexer.TOKENS
        && (found.getType() == MetaLexer.ASSIGN || found.getType() == MetaLexer.SEMICOLON)) {
      return new Fault(
          span,
          "ANTLR 4 lists tokens as in 'tokens { A, B }'; give a token its text in a lexer rule");
    }
    if (inBody && (found.getType() == MetaLexer.ROOT || found.getType() == MetaLexer.DROP)) {
      return new Fault(
          span,
          shown
              + " must follow the token, rule or group that it marks; quote it to match that text");
    }
    if (!inBody && first.getType() == MetaLexer.NAME && !isInOptions(failure)) {
      return new Fault(
          span,
          "a ':' must follow the name of the rule '"
              + first.getText()
              + "'"
              + (atEnd ? "" : ", not " + shown));
    }
    if (keyword && inBody && !atEnd) {
      return new Fault(span, shown + " is a keyword of ANTLR, so it cannot be used as a name");
    }
    if ("*+?".contains(found.getText()) && inBody && !atEnd) {
      return new Fault(
          span,
          shown
              + " has nothing to repeat here; quote it to match that text, or put brackets around"
              + " what it repeats");
    }
    String expected = expected(failure);
    return new Fault(
        span,
        atEnd
            ? "this ends too early" + (expected.isEmpty() ? "" : "; " + expected + " must follow")
            : shown + " cannot stand here" + (expected.isEmpty() ? "" : "; expected " + expected));
  }

  private static boolean isInOptions(RecognitionException failure) {
    for (RuleContext phrase = failure.getCtx(); phrase != null; phrase = phrase.getParent()) {
      if (phrase instanceof MetaParser.OptionListContext) {
        return true;
      }
    }
    return false;
  }

  private static String expected(RecognitionException failure) {
    List<String> names =
        failure.getExpectedTokens().toList().stream()
            .filter(type -> type != Token.EOF)
            .map(Faults::describe)
            .toList();
    return names.size() > MOST_EXPECTED || failure instanceof NoViableAltException
        ? ""
        : Words.list(names, MOST_EXPECTED, "or");
  }

  private static String describe(int type) {
    return switch (type) {
      case MetaLexer.ACTION -> "code in braces";
      case MetaLexer.ARGUMENTS -> "arguments in square brackets";
      default ->
          requireNonNullElse(
              MetaLexer.VOCABULARY.getLiteralName(type),
              "a " + MetaLexer.VOCABULARY.getSymbolicName(type).toLowerCase(Locale.ROOT));
    };
  }
}
