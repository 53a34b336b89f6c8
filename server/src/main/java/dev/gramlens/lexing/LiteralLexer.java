package dev.gramlens.lexing;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Reads by longest match over the terminals: their literals, and the names of those that have none.
 * White space that starts no terminal is skipped.
 */
final class LiteralLexer implements Lexer {
  private final NavigableMap<String, Integer> terminals = new TreeMap<>();

  LiteralLexer(Vocabulary vocabulary) {
    List<Terminal> all = vocabulary.terminals().subList(Terminal.END + 1, vocabulary.size());
    Budget.checkpoints(all.size());
    all.forEach(terminal -> terminals.putIfAbsent(terminal.literal(), terminal.id()));
    all.stream()
        .filter(terminal -> terminal.literal().isEmpty())
        .forEach(terminal -> terminals.putIfAbsent(terminal.name(), terminal.id()));
    terminals.remove("");
  }

  @Override
  public List<Token> tokens(String text, Budget budget) {
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      Token token = tokenAt(text, at, budget);
      at = token.span().end();
      int last = tokens.size() - 1;
      if (last >= 0 && !token.isVisible() && tokens.get(last).kind() == token.kind()) {
        tokens.set(
            last,
            new Token(
                token.kind(), Token.NO_TERMINAL, tokens.get(last).span().through(token.span())));
      } else {
        tokens.add(token);
      }
    }
    return tokens;
  }

  private Token tokenAt(String text, int start, Budget budget) {
    int next = text.offsetByCodePoints(start, 1);
    Token longest =
        Character.isWhitespace(text.codePointAt(start))
            ? Token.skipped(start, next)
            : Token.error(start, next);
    for (int end = next; end <= text.length(); end++) {
      budget.poll();
      String prefix = text.substring(start, end);
      Map.Entry<String, Integer> candidate = terminals.ceilingEntry(prefix);
      if (candidate == null || !candidate.getKey().startsWith(prefix)) {
        break;
      }
      if (candidate.getKey().equals(prefix)) {
        longest = new Token(Token.Kind.VISIBLE, candidate.getValue(), new Span(start, end));
      }
    }
    return longest;
  }
}
