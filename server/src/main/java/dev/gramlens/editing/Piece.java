package dev.gramlens.editing;

import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Tokens;
import dev.gramlens.notation.Utf16Stream;
import dev.gramlens.notation.antlr.AntlrReader;
import dev.gramlens.notation.antlr.MetaLexer;
import dev.gramlens.notation.bison.BisonLexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;

/** A lexical piece of a grammar file. Pieces exist where rules are half typed, too. */
record Piece(Kind kind, Span span, String text) {
  enum Kind {
    COMMENT,
    CODE,
    LITERAL,
    SET,
    KEYWORD,
    OTHER
  }

  /** Code that has an end, which Bison's epilogue has not. */
  private static final Pattern BRACKETED = Pattern.compile("(?s)[%{\\[<].*[}\\]>]");

  /**
   * In the order of the text. Notations without code or keywords give only what their rules hold.
   */
  static List<Piece> in(GrammarFile file) {
    Source source = file.source();
    return switch (file.notation()) {
      case ANTLR4, ANTLR3 ->
          AntlrReader.lexer(source, file.notation()).getAllTokens().stream()
              .map(token -> of(antlrKind(token), Tokens.span(token), source))
              .toList();
      case BISON -> inBison(source);
      default -> inPlain(file);
    };
  }

  boolean is(String wanted) {
    return text.equals(wanted);
  }

  /** Whether what is typed at the offset becomes part of this comment, code, literal or set. */
  boolean holds(int offset) {
    return span.start() < offset && (offset < span.end() || (offset == span.end() && !isClosed()));
  }

  boolean isClosed() {
    return switch (kind) {
      case COMMENT -> text.endsWith("*/") || text.endsWith("*)");
      case CODE -> BRACKETED.matcher(text).matches();
      case LITERAL -> text.length() > 1 && text.endsWith(text.substring(0, 1));
      case SET -> text.endsWith("]");
      case KEYWORD, OTHER -> true;
    };
  }

  private static Piece of(Kind kind, Span span, Source source) {
    return new Piece(kind, span, source.text(span));
  }

  private static Kind antlrKind(Token token) {
    return switch (token.getType()) {
      case MetaLexer.COMMENT, MetaLexer.UNCLOSED_COMMENT -> Kind.COMMENT;
      case MetaLexer.ACTION, MetaLexer.ARGUMENTS, MetaLexer.UNCLOSED_CODE -> Kind.CODE;
      case MetaLexer.LITERAL, MetaLexer.UNCLOSED_LITERAL, MetaLexer.DOUBLE_QUOTED -> Kind.LITERAL;
      case MetaLexer.SET, MetaLexer.UNCLOSED_SET -> Kind.SET;
      case MetaLexer.OPTIONS,
          MetaLexer.TOKENS,
          MetaLexer.CHANNELS,
          MetaLexer.CATCH,
          MetaLexer.FINALLY,
          MetaLexer.FRAGMENT,
          MetaLexer.GRAMMAR,
          MetaLexer.IMPORT,
          MetaLexer.LEXER,
          MetaLexer.LOCALS,
          MetaLexer.MODE,
          MetaLexer.PARSER,
          MetaLexer.RETURNS,
          MetaLexer.THROWS ->
          Kind.KEYWORD;
      default -> Kind.OTHER;
    };
  }

  private static List<Piece> inBison(Source source) {
    BisonLexer lexer = new BisonLexer(new Utf16Stream(source.text()));
    List<Piece> pieces = new ArrayList<>();
    int sections = 0;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      Span span = Tokens.span(token);
      pieces.add(of(bisonKind(token.getType(), source.text(span)), span, source));
      if (token.getType() == BisonLexer.SECTION && ++sections == 2) {
        pieces.add(of(Kind.CODE, new Span(span.end(), source.text().length()), source));
        break;
      }
    }
    return pieces;
  }

  private static Kind bisonKind(int type, String text) {
    return switch (type) {
      case BisonLexer.COMMENT, BisonLexer.UNCLOSED_COMMENT -> Kind.COMMENT;
      case BisonLexer.PROLOGUE,
          BisonLexer.PREDICATE,
          BisonLexer.ACTION,
          BisonLexer.TAG,
          BisonLexer.UNCLOSED ->
          Kind.CODE;
      case BisonLexer.CHARACTER, BisonLexer.STRING, BisonLexer.UNCLOSED_LITERAL -> Kind.LITERAL;
      default -> text.startsWith("%") ? Kind.KEYWORD : Kind.OTHER;
    };
  }

  private static List<Piece> inPlain(GrammarFile file) {
    Map<Integer, Piece> byStart = new TreeMap<>();
    BiConsumer<Kind, Span> add =
        (kind, span) -> byStart.put(span.start(), of(kind, span, file.source()));
    file.comments().forEach(comment -> add.accept(Kind.COMMENT, comment));
    for (Rule rule : file.rules()) {
      rule.body()
          .all(Expr.Literal.class)
          .forEach(literal -> add.accept(Kind.LITERAL, literal.span()));
      rule.body().all(Expr.Characters.class).forEach(set -> add.accept(Kind.SET, set.span()));
    }
    return List.copyOf(byStart.values());
  }
}
