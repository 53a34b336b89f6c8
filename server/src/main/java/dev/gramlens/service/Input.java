package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Location;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Tool;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.lexing.Lexer;
import dev.gramlens.lexing.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a user gives to be parsed, as terminals with their places.
 *
 * @param source the text; for a list of tokens, their spellings with a space between
 * @param isText whether a lexer has read it, as opposed to its naming the tokens
 */
record Input(Source source, boolean isText, List<Token> tokens) {
  /**
   * The terminal of a name that is no token, and of text that the lexer cannot read. No rule
   * matches it.
   */
  static final int UNREADABLE = Token.NO_TERMINAL;

  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern QUOTED =
      Pattern.compile("(['\"])(?:\\\\.|(?!\\1).){1,200}+\\1(?!\\S)");

  /**
   * Reads whichever of {@code text} and {@code tokens} is given; with {@code asTokens}, the text is
   * a list of tokens too.
   */
  static Input read(
      Grammar grammar,
      @Nullable String text,
      @Nullable List<String> tokens,
      boolean asTokens,
      Budget budget) {
    if (text != null && tokens == null) {
      if (namesEmptyWord(grammar, text)) {
        return new Input(new Source("", text), !asTokens, List.of());
      }
      return asTokens
          ? ofNames(grammar.vocabulary(), text, split(grammar.vocabulary(), text, budget), budget)
          : ofText(grammar, text, budget);
    }
    if (tokens != null && text == null) {
      return ofNames(
          grammar.vocabulary(), String.join(" ", tokens), spansWhenJoined(tokens), budget);
    }
    throw new InputException("give either 'text' or 'tokens'" + (text == null ? "" : ", not both"));
  }

  Ints word() {
    return Ints.of(tokens.stream().mapToInt(Token::terminal).toArray());
  }

  /** The place of a token. Past the last one it is the end of that one, where more would go. */
  Location place(int index) {
    if (index < tokens.size()) {
      return source.at(tokens.get(index).span());
    }
    int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).span().end();
    return source.at(new Span(end, end));
  }

  /** What the user wrote for a token. */
  String written(int index) {
    return source.text(tokens.get(index).span());
  }

  /** Where the input is a row of terminals, as in a textbook, and none of them is ε. */
  private static boolean namesEmptyWord(Grammar grammar, String text) {
    return text.strip().equals("ε")
        && grammar.tool() == Tool.NONE
        && !grammar.vocabulary().isOverCharacters()
        && grammar.vocabulary().spelled("ε").isEmpty();
  }

  private static Input ofText(Grammar grammar, String text, Budget budget) {
    return new Input(
        new Source("", text), true, Token.offered(Lexer.of(grammar).tokens(text, budget)));
  }

  private static Input ofNames(
      Vocabulary vocabulary, String text, List<Span> names, Budget budget) {
    Source source = new Source("", text);
    Map<String, Integer> terminals = new HashMap<>();
    List<Token> tokens = new ArrayList<>();
    for (Span span : names) {
      budget.poll();
      int terminal =
          terminals.computeIfAbsent(
              source.text(span),
              name -> vocabulary.spelled(name).map(Terminal::id).orElse(UNREADABLE));
      tokens.add(
          new Token(
              terminal == UNREADABLE ? Token.Kind.ERROR : Token.Kind.VISIBLE, terminal, span));
    }
    Input input = new Input(source, false, tokens);
    int size = tokens.size();
    while (size > 0 && input.marksEnd(size - 1)) {
      size--;
    }
    return new Input(source, false, tokens.subList(0, size));
  }

  /** Lexers list EOF last, also for grammars that have no name for it. */
  private boolean marksEnd(int index) {
    int terminal = tokens.get(index).terminal();
    return terminal == Terminal.END
        || (terminal == UNREADABLE && written(index).matches("EOF|<EOF>"));
  }

  /** Splits at white space, except inside a quoted literal that the grammar has. */
  private static List<Span> split(Vocabulary vocabulary, String text, Budget budget) {
    List<Span> names = new ArrayList<>();
    Matcher word = WORD.matcher(text);
    Matcher quoted = QUOTED.matcher(text);
    int end = 0;
    while (word.find(end)) {
      budget.poll();
      boolean isLiteral =
          quoted.region(word.start(), text.length()).lookingAt()
              && vocabulary.spelled(quoted.group()).isPresent();
      end = isLiteral ? quoted.end() : word.end();
      names.add(new Span(word.start(), end));
    }
    return names;
  }

  private static List<Span> spansWhenJoined(List<String> names) {
    List<Span> spans = new ArrayList<>();
    int start = 0;
    for (String name : names) {
      spans.add(new Span(start, start + name.length()));
      start += name.length() + 1;
    }
    return spans;
  }
}
