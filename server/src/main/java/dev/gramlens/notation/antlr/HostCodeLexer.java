package dev.gramlens.notation.antlr;

import dev.gramlens.notation.HostCode;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;

/** What {@code MetaLexer.g4} needs beyond regular expressions. */
abstract class HostCodeLexer extends Lexer {
  /** Each unclosed bracket costs a scan to the end, so after this many the next takes the rest. */
  private static final int MOST_UNCLOSED = 20;

  private boolean afterLowerCaseWord;
  private int unclosed;

  HostCodeLexer(CharStream input) {
    super(input);
  }

  @Override
  public Token nextToken() {
    Token token = super.nextToken();
    if (token.getChannel() == Token.DEFAULT_CHANNEL && token.getType() != Token.EOF) {
      String text = _input.toString();
      char first = text.charAt(token.getStartIndex());
      afterLowerCaseWord =
          Character.isLetter(first)
              && !Character.isUpperCase(first)
              && text.charAt(token.getStopIndex()) != '{';
    }
    return token;
  }

  final boolean followsLowerCaseWord() {
    return afterLowerCaseWord;
  }

  /**
   * Extends the token, an opening bracket, to its partner; failing that, to the end of its line.
   */
  final void skipCode(int unclosedType) {
    String text = _input.toString();
    int end = HostCode.end(text, _tokenStartCharIndex);
    if (end == HostCode.UNCLOSED) {
      end =
          ++unclosed > MOST_UNCLOSED ? text.length() : HostCode.lineEnd(text, _tokenStartCharIndex);
      setType(unclosedType);
    }
    _input.seek(end);
  }
}
