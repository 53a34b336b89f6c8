package dev.gramlens.notation.antlr;

import dev.gramlens.notation.HostCode;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;

/** What {@code MetaLexer.g4} needs beyond regular expressions. */
abstract class HostCodeLexer extends Lexer {
  /** Each unclosed bracket costs a scan to the end, so after this many the next takes the rest. */
  private static final int MOST_UNCLOSED = 20;

  private static final Pattern LOOKS_LIKE_A_SET = Pattern.compile("[^\\]\\s]{0,40}\\w-\\w");

  private boolean antlr3;
  private boolean afterWord;
  private boolean afterLowerCaseWord;
  private int unclosed;

  HostCodeLexer(CharStream input) {
    super(input);
  }

  final void readAntlr3() {
    antlr3 = true;
  }

  @Override
  public Token emit() {
    if (antlr3) {
      setType(antlr3Type());
    }
    return super.emit();
  }

  @Override
  public Token nextToken() {
    Token token = super.nextToken();
    if (token.getChannel() == Token.DEFAULT_CHANNEL && token.getType() != Token.EOF) {
      String text = _input.toString();
      char first = text.charAt(token.getStartIndex());
      afterWord =
          (Character.isLetter(first) && text.charAt(token.getStopIndex()) != '{')
              || token.getType() == MetaLexer.DROP;
      afterLowerCaseWord = afterWord && !Character.isUpperCase(first);
    }
    return token;
  }

  /** A keyword and a parser rule's name take arguments; in ANTLR 3 a lexer rule's name does too. */
  final boolean opensArguments() {
    String text = _input.toString();
    return afterLowerCaseWord
        || (antlr3
            && afterWord
            && !LOOKS_LIKE_A_SET
                .matcher(text)
                .region(_tokenStartCharIndex, text.length())
                .lookingAt());
  }

  private int antlr3Type() {
    return switch (_type) {
      case MetaLexer.MODE, MetaLexer.LOCALS -> MetaLexer.NAME;
      case MetaLexer.DOUBLE_QUOTED -> MetaLexer.LITERAL;
      case MetaLexer.LESS -> skipTemplate() ? MetaLexer.ACTION : _type;
      case MetaLexer.STRAY ->
          switch (getText()) {
            case "^" -> MetaLexer.ROOT;
            case "!" -> MetaLexer.DROP;
            default -> _type;
          };
      default -> _type;
    };
  }

  /**
   * Extends the token over a template in double angle brackets, which is also how PCCTS writes an
   * action.
   */
  private boolean skipTemplate() {
    String text = _input.toString();
    if (!text.startsWith("<<", _tokenStartCharIndex) || unclosed > MOST_UNCLOSED) {
      return false;
    }
    int end = text.indexOf(">>", _tokenStartCharIndex);
    if (end < 0) {
      unclosed++;
      return false;
    }
    _input.seek(end + 2);
    return true;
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
