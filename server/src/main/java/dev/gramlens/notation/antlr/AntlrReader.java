package dev.gramlens.notation.antlr;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.notation.Fault;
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
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Reads ANTLR 4 grammars, and predictive ones in the notation of ANTLR 3. The whole text is lexed
 * again each time; that is cheap next to parsing.
 */
public final class AntlrReader implements Reader {
  private final Notation notation;

  public AntlrReader(Notation notation) {
    this.notation = notation;
  }

  @Override
  public GrammarFile read(Source source, @Nullable GrammarFile previous) {
    MetaLexer lexer = lexer(source, notation);
    boolean antlr3 = notation == Notation.ANTLR3;
    List<Token> tokens = new ArrayList<>();
    List<Span> comments = new ArrayList<>();
    StringBuilder content = new StringBuilder();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      Budget.checkpoint();
      if (token.getType() == MetaLexer.COMMENT) {
        comments.add(Tokens.span(token));
      } else {
        tokens.add(token);
        content.append(source.text(), token.getStartIndex(), token.getStopIndex() + 1).append(' ');
      }
    }
    // The same text reads differently in a tree grammar, so statements are not kept to or from one.
    boolean tree = antlr3 && Antlr3Syntax.isTreeHeader(tokens);
    boolean wasTree = antlr3 && previous != null && previous.content().startsWith("tree grammar ");
    StatementCache statements = new StatementCache(source, tree || wasTree ? null : previous);
    Optional<Fault> older = antlr3 ? Antlr3Syntax.olderTool(tokens) : Optional.empty();
    if (older.isPresent()) {
      StatementCache whole = new StatementCache(source, null);
      whole.add(Tokens.span(tokens), older.get()::reportTo);
      return whole.file(notation, comments, content.toString());
    }
    for (List<Token> statement : Splitter.split(tokens, antlr3)) {
      statements.add(
          Tokens.span(statement),
          draft -> {
            if (tree) {
              StatementReader.readInTreeGrammar(statement, draft);
            } else {
              StatementReader.read(statement, draft, antlr3);
            }
          });
    }
    return statements.file(notation, comments, content.toString());
  }

  @Override
  public Linked link(GrammarFile file, Neighbours neighbours) {
    return Linker.link(file, neighbours);
  }

  /** Cuts a file into tokens as this reader does. */
  public static MetaLexer lexer(Source source, Notation notation) {
    MetaLexer lexer = new MetaLexer(new Utf16Stream(source.text()));
    lexer.removeErrorListeners();
    if (notation == Notation.ANTLR3) {
      lexer.readAntlr3();
    }
    return lexer;
  }
}
