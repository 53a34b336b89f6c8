package dev.gramlens.testing;

import static java.util.Objects.requireNonNullElse;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.lexing.Lexer;
import dev.gramlens.lexing.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.LexerInterpreter;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.DefaultToolListener;
import org.antlr.v4.tool.ErrorType;
import org.antlr.v4.tool.LexerGrammar;

/** ANTLR's own lexer interpreter, as an oracle. */
public final class RealLexer {
  private final LexerGrammar grammar;

  public RealLexer(LexerGrammar grammar) {
    this.grammar = grammar;
  }

  /** Empty if ANTLR refuses the lexer grammar, or warns that a token can be empty. */
  public static Optional<RealLexer> of(String text) {
    Tool tool = new Tool();
    Set<ErrorType> complaints = new HashSet<>();
    tool.addListener(
        new DefaultToolListener(tool) {
          @Override
          public void warning(ANTLRMessage message) {
            complaints.add(message.getErrorType());
          }

          @Override
          public void error(ANTLRMessage message) {}
        });
    LexerGrammar grammar = (LexerGrammar) tool.createGrammar(tool.parseGrammarFromString(text));
    grammar.fileName = grammar.name + ".g4";
    tool.process(grammar, false);
    return tool.getNumErrors() > 0 || complaints.contains(ErrorType.EPSILON_TOKEN)
        ? Optional.empty()
        : Optional.of(new RealLexer(grammar));
  }

  /**
   * All but the skipped stretches, each as its kind, its token's name and its span in code points.
   */
  public List<String> read(String text) {
    List<String> read = new ArrayList<>();
    LexerInterpreter lexer = grammar.createLexerInterpreter(CharStreams.fromString(text));
    lexer.removeErrorListeners();
    lexer.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> recognizer,
              Object symbol,
              int line,
              int column,
              String message,
              RecognitionException cause) {
            read.add(
                "ERROR "
                    + lexer._tokenStartCharIndex
                    + "-"
                    + Math.min(lexer.getCharIndex() + 1, lexer.getInputStream().size()));
          }
        });
    for (var token = lexer.nextToken();
        token.getType() != Recognizer.EOF;
        token = lexer.nextToken()) {
      read.add(
          (token.getChannel() == 0 ? "VISIBLE " : "HIDDEN ")
              + requireNonNullElse(lexer.getVocabulary().getSymbolicName(token.getType()), "")
              + " "
              + token.getStartIndex()
              + "-"
              + (token.getStopIndex() + 1));
    }
    return read;
  }

  /** The product's reading, in the form of {@link #read}. */
  public static List<String> ours(Grammar grammar, String text) {
    return Lexer.of(grammar).tokens(text, Budget.unlimited()).stream()
        .filter(token -> token.kind() != Token.Kind.SKIPPED)
        .map(
            token ->
                token.kind()
                    + " "
                    + (token.terminal() < 0
                        ? ""
                        : grammar.vocabulary().get(token.terminal()).name() + " ")
                    + text.codePointCount(0, token.span().start())
                    + "-"
                    + text.codePointCount(0, token.span().end()))
        .toList();
  }
}
