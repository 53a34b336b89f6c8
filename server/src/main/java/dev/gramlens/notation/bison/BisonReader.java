package dev.gramlens.notation.bison;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Budget;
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
 * Reads Bison and Yacc grammars. What follows the second {@code %%} is code, and is left unread.
 */
public final class BisonReader implements Reader {
  @Override
  public GrammarFile read(Source source, @Nullable GrammarFile previous) {
    BisonLexer lexer = new BisonLexer(new Utf16Stream(source.text()));
    lexer.removeErrorListeners();
    List<Span> comments = new ArrayList<>();
    List<Token> tokens = new ArrayList<>();
    int sectionMarks = 0;
    while (true) {
      Budget.checkpoint();
      Token token = lexer.nextToken();
      int type = token.getType();
      if (type == Token.EOF || (type == BisonLexer.SECTION && ++sectionMarks == 2)) {
        break;
      }
      if (type == BisonLexer.COMMENT) {
        comments.add(Tokens.span(token));
      } else {
        tokens.add(token);
      }
    }
    StatementCache statements = new StatementCache(source, previous);
    Splitter.split(tokens)
        .forEach(
            part -> statements.add(Tokens.span(part), draft -> StatementReader.read(part, draft)));
    return statements.file(
        Notation.BISON, comments, tokens.stream().map(Token::getText).collect(joining(" ")));
  }

  @Override
  public Linked link(GrammarFile file, Neighbours neighbours) {
    return Linker.link(file);
  }
}
