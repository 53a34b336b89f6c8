package dev.gramlens.notation.antlr;

import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Linked;
import dev.gramlens.notation.Neighbours;
import dev.gramlens.notation.Notation;
import dev.gramlens.notation.Reader;
import dev.gramlens.notation.StatementCache;
import dev.gramlens.notation.Tokens;
import dev.gramlens.notation.Utf16Stream;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Reads ANTLR 4 grammars. The whole text is lexed again each time; that is cheap next to parsing.
 */
public final class AntlrReader implements Reader {
  @Override
  public GrammarFile read(Source source, @Nullable GrammarFile previous) {
    MetaLexer lexer = new MetaLexer(new Utf16Stream(source.text()));
    lexer.removeErrorListeners();
    List<Token> tokens = new ArrayList<>();
    List<Span> comments = new ArrayList<>();
    StringBuilder content = new StringBuilder();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      if (token.getType() == MetaLexer.COMMENT) {
        comments.add(Tokens.span(token));
      } else {
        tokens.add(token);
        content.append(source.text(), token.getStartIndex(), token.getStopIndex() + 1).append(' ');
      }
    }
    StatementCache statements = new StatementCache(source, previous);
    for (List<Token> statement : Splitter.split(tokens)) {
      statements.add(Tokens.span(statement), draft -> StatementReader.read(statement, draft));
    }
    return statements.file(Notation.ANTLR4, comments, content.toString());
  }

  @Override
  public Linked link(GrammarFile file, Neighbours neighbours) {
    return Linker.link(file, neighbours);
  }
}
