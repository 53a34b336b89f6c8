package dev.gramlens.notation.bison;

import dev.gramlens.core.Span;
import dev.gramlens.core.Typos;
import dev.gramlens.core.Words;
import dev.gramlens.notation.Fault;
import dev.gramlens.notation.Tokens;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Says in plain words why the tokens of a statement do not parse. */
final class Faults {
  private static final int LONGEST_QUOTE = 30;

  private static final List<String> COMMON_DIRECTIVES =
      List.of(
          "%code",
          "%define",
          "%destructor",
          "%empty",
          "%expect",
          "%left",
          "%locations",
          "%nonassoc",
          "%nterm",
          "%prec",
          "%precedence",
          "%printer",
          "%right",
          "%start",
          "%token",
          "%type",
          "%union");

  private Faults() {}

  /** Refuses a token that is wrong wherever it stands. */
  static void check(Token token) {
    String text = token.getText();
    Span span = Tokens.span(token);
    switch (token.getType()) {
      case BisonLexer.UNCLOSED_COMMENT -> throw unclosed(span, "/*", "*/");
      case BisonLexer.UNCLOSED ->
          throw text.startsWith("%{")
              ? unclosed(span, "%{", "%}")
              : text.startsWith("<")
                  ? unclosed(span, "<", ">")
                  : unclosed(span, text.startsWith("%") ? "%?" : "{", "}");
      case BisonLexer.UNCLOSED_LITERAL ->
          throw new Fault(span, "the closing quote is missing; add it on this line");
      case BisonLexer.UNKNOWN_DIRECTIVE ->
          throw new Fault(
              span,
              "Bison has no directive "
                  + shown(token)
                  + Typos.nearest(text, COMMON_DIRECTIVES)
                      .map(meant -> "; did you mean '" + meant + "'?")
                      .orElse(""));
      case BisonLexer.STRAY -> throw new Fault(span, stray(text));
      case BisonLexer.CHARACTER, BisonLexer.STRING -> Literals.check(token);
      default -> {}
    }
  }

  private static Fault unclosed(Span token, String opening, String closing) {
    return new Fault(
        new Span(token.start(), token.start() + opening.length()),
        "this '%s' is never closed; add '%s'".formatted(opening, closing));
  }

  private static String stray(String character) {
    String quoted = Words.quoted(character);
    if (Character.isSpaceChar(character.codePointAt(0))) {
      return "replace the special space " + quoted + " with a plain one; Bison does not take it";
    }
    return switch (character) {
      case "*", "+", "?", "(", ")", "[", "]" ->
          "Bison has no operator "
              + quoted
              + "; quote it to match that character, or write a rule for the repetition, option or"
              + " group";
      case "}" -> "this '}' has no '{' before it";
      case "‘", "’", "“", "”" -> "this is a typographic quote; write ' or \" instead";
      default -> quoted + " has no meaning here; quote it to match that character";
    };
  }

  /** Explains the token at which the parser gave up. */
  static Fault explain(List<Token> tokens, Token found) {
    Token first = tokens.get(0);
    boolean atEnd = found.getType() == Token.EOF;
    int index = atEnd ? tokens.size() : tokens.indexOf(found);
    if (index == 0) {
      return new Fault(
          Tokens.span(found),
          shown(found) + " belongs to no rule; delete it, or start a rule with a name and ':'");
    }
    Token before = tokens.get(index - 1);
    if (first.getType() == BisonLexer.NAME
        && tokens.subList(0, index).stream()
            .noneMatch(token -> token.getType() == BisonLexer.COLON)) {
      return new Fault(
          Tokens.span(first),
          "a ':' must follow "
              + shown(first)
              + " if it starts a rule; if not, does the ';' before it come too early?");
    }
    if (atEnd || found.getType() == BisonLexer.SEMICOLON) {
      return new Fault(Tokens.span(before), needed(before) + " must follow " + shown(before));
    }
    return new Fault(Tokens.span(found), shown(found) + " cannot follow " + shown(before));
  }

  private static String needed(Token before) {
    return switch (before.getType()) {
      case BisonLexer.TOKENS, BisonLexer.ASSOCIATIVITY, BisonLexer.PREC -> "a token";
      case BisonLexer.NONTERMINALS,
          BisonLexer.START,
          BisonLexer.TYPE,
          BisonLexer.DEFINE,
          BisonLexer.ACTION ->
          "a name";
      case BisonLexer.EXPECT, BisonLexer.DPREC -> "a number";
      case BisonLexer.TEXT_OPTION, BisonLexer.NAME_OPTION -> "a string in double quotes";
      case BisonLexer.MERGE -> "a function's name in angle brackets";
      case BisonLexer.TAG, BisonLexer.ASSIGN -> "what it applies to";
      default -> "code in braces";
    };
  }

  private static String shown(Token token) {
    String text = Words.shorten(Words.visible(token.getText()), LONGEST_QUOTE);
    return token.getType() == BisonLexer.CHARACTER ? text : "'" + text + "'";
  }
}
